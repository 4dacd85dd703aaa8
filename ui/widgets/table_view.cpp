#include "widgets/table_view.h"

#include <QApplication>
#include <QHeaderView>
#include <QItemSelection>
#include <QItemSelectionModel>
#include <QItemSelectionRange>
#include <QKeyEvent>
#include <QPainter>
#include <QPalette>
#include <QResizeEvent>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyle>
#include <QStyleOptionViewItem>
#include <QStyledItemDelegate>

#include <algorithm>
#include <set>

namespace gw {
namespace {

/// Keeps words clear of a column of numbers to their left.
class IndentingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem inset = option;
        option.widget->style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &option, painter, option.widget);
        inset.rect.adjust(TableView::indent, 0, -2, 0);
        inset.state.setFlag(QStyle::State_HasFocus,
                            option.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange));
        if (inset.state.testFlag(QStyle::State_HasFocus) || inset.features.testFlag(QStyleOptionViewItem::WrapText)) {
            QStyledItemDelegate::paint(painter, inset, index);
            return;
        }
        // The style lays each cell out several times over, which would slow every toggle.
        initStyleOption(&inset, index);
        const QRect room = inset.rect.adjusted(3, 0, -3, 0);
        const bool isNumber = inset.displayAlignment.testFlag(Qt::AlignRight);
        painter->setFont(inset.font);
        painter->setPen(inset.palette.color(inset.state.testFlag(QStyle::State_Selected) ? QPalette::HighlightedText
                                                                                         : QPalette::Text));
        painter->drawText(
            room, static_cast<int>(inset.displayAlignment) | Qt::TextSingleLine | (isNumber ? Qt::TextDontClip : 0),
            isNumber ? inset.text : inset.fontMetrics.elidedText(inset.text, Qt::ElideRight, room.width()));
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem inset = option;
        inset.rect.adjust(TableView::indent, 0, -2, 0);
        return QStyledItemDelegate::sizeHint(inset, index) + QSize(TableView::indent, 5);
    }
};

}  // namespace

TableView::TableView(const QString& name) {
    setAccessibleName(name);
    setModel(&model_);
    setSelectionBehavior(SelectRows);
    setSelectionMode(ExtendedSelection);
    setItemDelegate(new IndentingDelegate(this));
    setFrameShape(NoFrame);
    setVerticalScrollMode(ScrollPerPixel);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setHorizontalScrollMode(ScrollPerPixel);
    setCornerButtonEnabled(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setMinimumSectionSize(20);
    connect(this, &QTableView::clicked, this, [this](const QModelIndex& index) {
        if (selectedRows().size() <= 1)
            Q_EMIT rowActivated(index.row());
    });
}

void TableView::setGrid(Grid grid) {
    const QScopedValueRollback quiet(quiet_, true);
    if (grid.rows != model_.grid().rows || grid.columns.size() != measured_.size())
        measured_.assign(grid.columns.size(), {{}, -1});
    natural_.resize(grid.columns.size());
    bool resized = false;
    model_.setGrid(std::move(grid));
    // Measuring only each column's few longest texts is many times quicker than resizeColumnsToContents.
    const Grid& shown = model_.grid();
    QFont bold = font();
    bold.setBold(true);
    const QFontMetrics plain(font());
    bool anyBold = false;
    const std::size_t stride = (shown.rows / Grid::sampledRows) + 1;
    for (std::size_t row = 0; row < shown.rows && shown.look; row += stride)
        anyBold = anyBold || shown.look(row) == Grid::Look::Bold;
    if (std::exchange(measuredBold_, anyBold) != anyBold)
        measured_.assign(measured_.size(), {{}, -1});
    const QFontMetrics metrics(anyBold ? bold : font());
    for (std::size_t column = 0; column < shown.columns.size(); ++column) {
        std::vector<QString> texts;
        for (std::size_t row = 0; row < shown.rows; row += row < 20 ? 1 : stride)  // the first rows are in view
            texts.push_back(model_.textAt(row, column).left(160));
        const auto few = texts.begin() + std::min<std::ptrdiff_t>(6, std::ssize(texts));
        std::ranges::partial_sort(texts, few, std::greater(), &QString::size);
        // Columns also hold still while only their digits change.
        const std::pair content(shown.columns[column].heading, texts.empty() ? 0 : texts.front().size());
        if (std::exchange(measured_[column], content) == content)
            continue;
        int widest = 0;
        for (const QString& text : std::span(texts.begin(), few))
            widest = std::max(widest, metrics.horizontalAdvance(text));
        // Other texts of that length may have wider letters.
        widest += texts.size() > 6 && !texts.front().isEmpty() && texts.front().front().isLetter() ? 8 : 0;
        const int heading = plain.size(0, shown.columns[column].heading).width() +
                            (horizontalHeader()->isSortIndicatorShown() ? 14 : 0);
        natural_[column] = std::max(heading, widest) + indent + 10;
        resized = true;
    }
    if (resized || wordWrap())
        fitColumns();
}

void TableView::fitColumns() {
    // Long texts give way first, and wrap if the table is short. Any spare width is shared out.
    const int room = maximumViewportSize().width() -
                     (verticalScrollBar()->maximum() > 0 ? verticalScrollBar()->sizeHint().width() : 0);
    const int narrow = 11 * fontMetrics().height();
    int total = 0;
    int slack = 0;
    for (const int width : natural_) {
        total += width;
        slack += std::max(0, width - narrow);
    }
    const bool wraps = total > room && slack > narrow && model_.rowCount() <= 150;
    const double kept =
        slack == 0 ? 1 : std::clamp(1 - (static_cast<double>(total - room) / slack), wraps ? 0.1 : 0.4, 1.0);
    for (int column = 0; const int width : natural_)
        setColumnWidth(column++, total < room ? width * room / std::max(1, total)
                                              : std::min(width, narrow + static_cast<int>(kept * (width - narrow))));
    if (std::exchange(wrapped_, wraps) || wraps) {
        setWordWrap(wraps);
        resizeRowsToContents();
    }
}

int TableView::heightWanted() const {
    return horizontalHeader()->sizeHint().height() + verticalHeader()->length() +
           horizontalScrollBar()->sizeHint().height();
}

void TableView::keepInView(int row) {
    keptRow_ = row;
    if (row >= 0 && !selectionModel()->hasSelection())
        scrollTo(model_.index(row, std::max(0, columnAt(0))));
}

void TableView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitColumns();
    selectionModel()->hasSelection() && event->size().height() != event->oldSize().height() ? scrollTo(currentIndex())
                                                                                            : keepInView(keptRow_);
}

void TableView::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
        measured_.clear();
        setGrid(model_.grid());
    }
}

std::vector<int> TableView::selectedRows() const {
    std::set<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.insert(row);
    return {rows.begin(), rows.end()};
}

void TableView::showRows(const std::vector<int>& rows) {
    if (rows == selectedRows())
        return;
    const QScopedValueRollback quiet(quiet_, true);
    QItemSelection runs;
    for (std::size_t first = 0, end = 1; first < rows.size(); first = end++) {
        while (end < rows.size() && rows[end] == rows[end - 1] + 1)
            ++end;
        runs.select(model_.index(rows[first], 0), model_.index(rows[end - 1], model_.columnCount() - 1));
    }
    if (!rows.empty() && !std::ranges::binary_search(rows, currentIndex().row()))
        selectionModel()->setCurrentIndex(model_.index(rows.front(), std::max(0, columnAt(0))),
                                          QItemSelectionModel::NoUpdate);
    selectionModel()->select(runs, QItemSelectionModel::ClearAndSelect);
}

void TableView::showRow(int row) {
    showRows(row < 0 || row >= model_.rowCount() ? std::vector<int>() : std::vector{row});
}

void TableView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (!quiet_)
        Q_EMIT rowsChosen();
}

void TableView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy))
        Q_EMIT copyWanted();
    else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentRow() >= 0)
        Q_EMIT rowActivated(currentRow());
    else
        QTableView::keyPressEvent(event);
}

}  // namespace gw
