#include "panels/sheet_tables.h"

#include "base/text.h"
#include "panels/input_editor.h"
#include "widgets/boxes.h"
#include "widgets/column_chooser.h"
#include "widgets/labels.h"
#include "widgets/stale_veil.h"

#include <QToolButton>

#include <algorithm>

namespace gw {

SheetTables::SheetTables(const QStringList& inputs, Exporter& exporter) {
    setAccessibleName(Text::tr("Tables"));
    tabBar()->setAccessibleName(Text::tr("Tables"));
    tabBar()->setExpanding(false);
    setDocumentMode(true);
    setMinimumSize(100, 100);
    setCornerWidget(
        columnsButton([this](QMenu& menu) { Q_EMIT columnsWanted(static_cast<std::size_t>(currentIndex()), menu); }));
    connect(this, &QTabWidget::currentChanged, this, &SheetTables::offerColumns);
    for (const QString& id : inputs)
        setTabToolTip(addTab(new InputEditor(inputTable(id), exporter), "✎ " + withoutMnemonic(inputTable(id).title)),
                      Text::tr("Inputs that you can edit."));
}

void SheetTables::setFront(QWidget* view) {
    front_ = view;
    view->setParent(this);
    view->hide();
}

void SheetTables::addPart() {
    const std::size_t index = parts_.size();
    auto* view = new TableView({});
    QLabel* note = quietLabel();
    setType(note, TypeSize::Small);
    auto* holder = new QWidget;
    const bool fronted = index == 0 && front_ != nullptr;
    stackIn(holder, {fronted ? front_ : view, note}, /*margin=*/2)->setStretch(0, 1);
    if (fronted) {
        view->setParent(holder);
        view->hide();
        front_->show();
    }
    parts_.push_back({view, note, new StaleVeil(holder)});
    insertTab(static_cast<int>(index), holder, {});
    if (index == 0 && !isAncestorOf(window()->focusWidget()))
        setCurrentIndex(0);
    if (index == 0)
        setFocusProxy(fronted ? front_ : view);
    view->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view, &TableView::rowsChosen, this, [=, this] { Q_EMIT rowsChosen(index); });
    connect(view, &TableView::rowActivated, this, [=, this](int row) { Q_EMIT rowActivated(index, row); });
    connect(view, &TableView::copyWanted, this, [=, this] { Q_EMIT copyWanted(index); });
    connect(view, &QWidget::customContextMenuRequested, this,
            [=, this](QPoint place) { Q_EMIT menuWanted(index, view->viewport()->mapToGlobal(place)); });
}

void SheetTables::display(const std::shared_ptr<const Sheet>& sheet) {
    // Changing tabs asks for their views before the views hold the new rows, so none counts as shown yet.
    shown_ = 0;
    while (parts_.size() < sheet->tables.size())
        addPart();
    for (int tab = 0; const auto& [view, note, veil] : parts_) {
        const Table* table = tab < std::ssize(sheet->tables) ? &sheet->tables[tab] : nullptr;
        if (isTabVisible(tab) != (table != nullptr))
            setTabVisible(tab, table != nullptr);
        view->setGrid(table != nullptr ? gridOf({sheet, table}) : Grid());
        if (table != nullptr) {
            view->setAccessibleName(table->title);
            view->setObjectName("table_" + table->id);
            if (tabText(tab) != withoutMnemonic(table->title))
                setTabText(tab, withoutMnemonic(table->title));
            // The note of a figure above may already contain the table's note.
            const bool repeated = front_ == nullptr && std::ranges::any_of(sheet->figures, [&](const Figure& figure) {
                                      return figure.note.contains(table->note);
                                  });
            // A note may end in a caveat, so only a very long one is cut. Its tooltip has all of it.
            constexpr qsizetype longestShown = 800;
            note->setText(table->note.size() > longestShown ? table->note.left(longestShown) + u'…' : table->note);
            note->setToolTip(plainTip(table->note));
            note->setVisible(!repeated && !table->note.isEmpty());
        }
        ++tab;
    }
    shown_ = sheet->tables.size();
    offerColumns();
}

void SheetTables::resizeEvent(QResizeEvent* event) {
    offerColumns();
    QTabWidget::resizeEvent(event);
}

void SheetTables::offerColumns() {
    // The tabs need the room more than the button needs its name.
    qobject_cast<QToolButton*>(cornerWidget())
        ->setToolButtonStyle(tabBar()->sizeHint().width() + (8 * fontMetrics().height()) > width()
                                 ? Qt::ToolButtonIconOnly
                                 : Qt::ToolButtonTextBesideIcon);
    cornerWidget()->setVisible(view(currentIndex()) != nullptr && (currentIndex() > 0 || front_ == nullptr));
}

void SheetTables::setStale(bool stale) {
    for (const Part& part : parts_)
        part.veil->setStale(stale);
}

int SheetTables::heightWanted() const {
    if (currentIndex() < 0 || currentIndex() >= std::ssize(parts_))
        return QWIDGETSIZE_MAX;
    const Part& part = parts_[currentIndex()];
    return tabBar()->sizeHint().height() + part.view->heightWanted() + heightOfNote() + 8;
}

int SheetTables::heightOfNote() const {
    const QLabel* note =
        currentIndex() >= 0 && currentIndex() < std::ssize(parts_) ? parts_[currentIndex()].note : nullptr;
    return note == nullptr || note->isHidden() ? 0 : note->heightForWidth(width());
}

}  // namespace gw
