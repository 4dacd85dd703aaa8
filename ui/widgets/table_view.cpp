#include "widgets/table_view.h"

#include "widgets/colours.h"
#include "widgets/labels.h"

#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

#include <algorithm>

namespace gw {
namespace {

constexpr std::size_t sampledRows = 300;

}  // namespace

Grid gridOf(const std::shared_ptr<const Table>& table) {
    return {
        .columns = table->columns,
        .rows = table->rows.size(),
        .cell = [table](std::size_t row, std::size_t column) { return table->rows[row].cells[column]; },
        .decimals = [table](std::size_t row, std::size_t column) { return table->decimalsAt(row, column); },
        .look = [table](std::size_t row) { return table->rows[row].emphasis ? Grid::Look::Bold : Grid::Look::Plain; }};
}

void GridModel::setGrid(Grid grid) {
    const bool sameShape = grid.rows == grid_.rows && grid.columns.size() == grid_.columns.size() && grid.rows > 0 &&
                           !grid.columns.empty();
    if (!sameShape)
        beginResetModel();
    grid_ = std::move(grid);
    numeric_.assign(grid_.columns.size(), false);
    for (std::size_t column = 0; column < numeric_.size(); ++column)
        for (std::size_t row = 0; row < std::min(grid_.rows, sampledRows) && !numeric_[column]; ++row)
            numeric_[column] = std::holds_alternative<double>(grid_.cell(row, column));
    if (sameShape) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        Q_EMIT headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
    } else {
        endResetModel();
    }
}

QString GridModel::textAt(std::size_t row, std::size_t column) const {
    return displayText(grid_.cell(row, column),
                       grid_.decimals ? grid_.decimals(row, column) : grid_.columns[column].decimals);
}

QVariant GridModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const auto row = static_cast<std::size_t>(index.row());
    const auto column = static_cast<std::size_t>(index.column());
    const Grid::Look look =
        grid_.look && (role == Qt::FontRole || role == Qt::ForegroundRole) ? grid_.look(row) : Grid::Look::Plain;
    if (role == Qt::DisplayRole)
        return textAt(row, column);
    if (role == Qt::ToolTipRole)
        return plainTip(exactText(grid_.cell(row, column)));
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (numeric_[column] ? Qt::AlignRight : Qt::AlignLeft));
    if (role == Qt::ForegroundRole && look == Grid::Look::Faint)
        return quietColour(QApplication::palette());
    if (role != Qt::FontRole || look != Grid::Look::Bold)
        return {};
    QFont bold;
    bold.setBold(true);
    return bold;
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical)
        return role == Qt::DisplayRole && grid_.rowHeading && section < rowCount() ? grid_.rowHeading(section)
                                                                                   : QVariant();
    if (section < 0 || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (numeric_[section] ? Qt::AlignRight : Qt::AlignLeft));
    if (role == Qt::ToolTipRole)
        return plainTip(grid_.columns[section].help);
    return role == Qt::DisplayRole ? grid_.columns[section].heading : QVariant();
}

TableView::TableView(const QString& name) {
    setAccessibleName(name);
    setModel(&model_);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setHorizontalScrollMode(ScrollPerPixel);
    setCornerButtonEnabled(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setMinimumSectionSize(20);
    connect(this, &QTableView::clicked, this, [this](const QModelIndex& index) { Q_EMIT rowActivated(index.row()); });
}

void TableView::setGrid(Grid grid) {
    const QScopedValueRollback quiet(quiet_, true);
    if (grid.rows != model_.grid().rows || grid.columns.size() != measured_.size())
        measured_.assign(grid.columns.size(), {{}, -1});
    model_.setGrid(std::move(grid));
    // Measuring only each column's few longest texts is many times quicker than resizeColumnsToContents.
    const Grid& shown = model_.grid();
    QFont bold = font();
    bold.setBold(true);
    const QFontMetrics plain(font());
    bool anyBold = false;
    const std::size_t stride = (shown.rows / sampledRows) + 1;
    for (std::size_t row = 0; row < shown.rows && shown.look; row += stride)
        anyBold = anyBold || shown.look(row) == Grid::Look::Bold;
    const QFontMetrics metrics(anyBold ? bold : font());
    for (std::size_t column = 0; column < shown.columns.size(); ++column) {
        std::vector<QString> texts;
        for (std::size_t row = 0; row < shown.rows; row += stride)
            texts.push_back(model_.textAt(row, column).left(100));
        const auto few = texts.begin() + std::min<std::ptrdiff_t>(6, std::ssize(texts));
        std::ranges::partial_sort(texts, few, std::greater(), &QString::size);
        // Columns also hold still while only their digits change.
        const std::pair content(shown.columns[column].heading, texts.empty() ? 0 : texts.front().size());
        if (std::exchange(measured_[column], content) == content)
            continue;
        int widest = 0;
        for (const QString& text : std::span(texts.begin(), few))
            widest = std::max(widest, metrics.horizontalAdvance(text));
        const int heading = plain.size(0, shown.columns[column].heading).width() +
                            (horizontalHeader()->isSortIndicatorShown() ? 22 : 14);
        const int width = std::max(heading, widest + 14);
        setColumnWidth(static_cast<int>(column), std::min(width, column + 1 == shown.columns.size() ? 700 : 380));
    }
}

void TableView::showRow(int row) {
    const QScopedValueRollback quiet(quiet_, true);
    if (row < 0 || row >= model_.rowCount())
        clearSelection();
    else if (row != currentRow())
        setCurrentIndex(model_.index(row, std::max(0, columnAt(0))));
}

void TableView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (!quiet_ && !selected.isEmpty())
        Q_EMIT rowChosen(selected.front().top());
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
