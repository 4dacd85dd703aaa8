#include "pages/events_page.h"

#include "base/files.h"
#include "dialogs/condition_editor.h"
#include "dialogs/file_choosers.h"
#include "dialogs/form_dialog.h"
#include "dropoff/applied.h"
#include "dropoff/rules/custom.h"
#include "pages/catalogue.h"
#include "pages/page_edits.h"
#include "render/drawing.h"
#include "widgets/boxes.h"
#include "widgets/column_chooser.h"
#include "widgets/controls.h"
#include "widgets/flow_layout.h"
#include "widgets/icons.h"
#include "widgets/labels.h"
#include "widgets/stale_veil.h"
#include "widgets/table_view.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QShortcut>
#include <QToolButton>

#include <algorithm>

namespace gw {

EventsPage::EventsPage(Exporter& exporter)
    : Page(exporter, page::events()), table_(new TableView(Text::tr("Events"))), count_(plainLabel()),
      filters_(new QWidget), veil_(new StaleVeil(table_)) {
    auto* search = described(
        new QLineEdit, Text::tr("Search"),
        Text::tr("Words to find in the ticker, the date, the rule or any text column, such as \"BHP 2013\"."));
    auto* sampleOnly = described(new QCheckBox(Text::tr("Only the sample")), Text::tr("Only the sample"),
                                 Text::tr("Hides the events that a rule removed."));
    search->setObjectName("search");
    search->setPlaceholderText(Text::tr("Search"));
    table_->setObjectName("table_events");
    table_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    table_->horizontalHeader()->setSortIndicatorShown(true);
    table_->setToolTip(
        plainTip(Text::tr("Click a heading to sort, or press Ctrl+Space to sort by the current column.")));
    sampleOnly->setObjectName("sampleOnly");
    sampleOnly->setChecked(query_.sampleOnly);
    QToolButton* filter = iconButton(
        "filter", Text::tr("Filter…"),
        Text::tr("Shows only the events that pass a test of a column. A right click on a heading does the same."),
        [this] { askForFilter(std::max(0, table_->currentIndex().column())); });
    filter->setText(filter->accessibleName());
    filter->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    filter->setObjectName("filter");
    QToolButton* columns = columnsButton([this](QMenu& menu) { offerColumns(menu); });
    connect(&document(), &Document::changed, this, &EventsPage::hideColumns);
    new FlowLayout(filters_);
    filters_->hide();
    stackIn(this,
            {makeHeading({makeExportButton()}), rowOf({search, filter, columns, sampleOnly, count_}), filters_, table_},
            margin)
        ->setSpacing(5);
    table_->horizontalHeader()->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(table_->horizontalHeader(), &QWidget::customContextMenuRequested, this,
            [this](QPoint place) { askForFilter(table_->horizontalHeader()->logicalIndexAt(place)); });
    setFocusProxy(table_);
    new QShortcut(QKeySequence::Find, this, [search] { search->setFocus(); });
    new QShortcut(Qt::CTRL | Qt::Key_Space, this, [this] {
        const int column = table_->currentIndex().column();
        table_->horizontalHeader()->setSortIndicator(
            column, query_.sortColumn == column && !query_.descending ? Qt::DescendingOrder : Qt::AscendingOrder);
    });
    connect(search, &QLineEdit::textChanged, this, [this](const QString& text) {
        query_.search = text;
        refresh();
    });
    connect(sampleOnly, &QCheckBox::toggled, this, [this](bool on) {
        query_.sampleOnly = on;
        refresh();
    });
    connect(table_->horizontalHeader(), &QHeaderView::sortIndicatorChanged, this,
            [this](int column, Qt::SortOrder order) {
                query_.sortColumn = column;
                query_.descending = order == Qt::DescendingOrder;
                refresh();
            });
    connect(table_, &TableView::rowsChosen, this, [this] {
        std::vector<int> serials = table_->selectedRows();
        std::ranges::transform(serials, serials.begin(), [this](int row) { return list_->serial(row); });
        document().select(std::move(serials));
    });
    connect(table_, &TableView::copyWanted, this, &EventsPage::copyAll);
    connect(&document(), &Document::selectionChanged, this, &EventsPage::followSelection);
    connect(&job(), &LatestJob::failed, count_, &QLabel::setText);
}

void EventsPage::refresh() {
    showFilters();
    veil_->setStale(true);
    job().runLatest(
        Text::tr("Events"),
        [project = document().project(), query = query_](const Progress& progress) {
            return EventList(project, query, progress);
        },
        [this](EventList list) { display(std::move(list)); });
}

void EventsPage::display(EventList list) {
    list_ = std::make_shared<const EventList>(std::move(list));
    table_->setGrid(
        {.columns = list_->columns(),
         .rows = list_->size(),
         .cell = [list = list_](std::size_t row, std::size_t column) { return list->cell(row, column); },
         .look = [list =
                      list_](std::size_t row) { return list->inSample(row) ? Grid::Look::Plain : Grid::Look::Faint; }});
    hideColumns();
    count_->setText(Text::tr("%1 of %2 events").arg(formatCount(list_->size()), formatCount(list_->total())));
    followSelection();
    veil_->setStale(false);
}

ExhibitEdits EventsPage::edits() const {
    return editsAt(document().project(), editKey());
}

QString EventsPage::editKey() const {
    return pageEditKey(kind().id, Table{.id = kind().id});
}

void EventsPage::offerColumns(QMenu& menu) {
    addColumnChoices(menu, table_->gridModel().grid().columns, edits().hidden, [this](const QString& column) {
        ExhibitEdits changed = edits();
        changed.toggle(column);
        document().edit(Text::tr("Columns"), [&](Project& project) { keepEditsAt(project, editKey(), changed, {}); });
    });
}

void EventsPage::hideColumns() {
    constexpr int removedBy = 2;
    const QStringList hidden = edits().hidden;
    for (int place = 0; const Column& column : table_->gridModel().grid().columns) {
        table_->setColumnHidden(place, hidden.contains(column.key) || (place == removedBy && query_.sampleOnly));
        ++place;
    }
}

void EventsPage::followSelection() {
    if (list_)
        table_->showRows(list_->rowsOf(document().selection()));
}

void EventsPage::askForFilter(int column) {
    if (!list_ || column < 0)
        return;
    auto* dialog =
        new FormDialog(this, Text::tr("Filter"),
                       Text::tr("A filter changes only what this table shows, until you make it a condition."));
    dialog->setMinimumWidth(38 * fontMetrics().height());
    const ConditionEditor* editor =
        dialog->add({}, new ConditionEditor(document().project().data().events, list_->columns().at(column).key),
                    Text::tr("A new condition."));
    dialog->run([this, editor] { setFilters(query_.filters + QStringList{editor->text()}); });
}

void EventsPage::setFilters(QStringList filters) {
    filters.removeAll(QString());
    filters.removeDuplicates();
    query_.filters = filters;
    refresh();
}

void EventsPage::showFilters() {
    for (QWidget* old : filters_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        old->hide();
        // Deletion is deferred, because the old widget's own signal may have led here.
        old->deleteLater();
    }
    for (const QString& filter : query_.filters)
        filters_->layout()->addWidget(
            makeButton(withoutMnemonic(conditionText(filter, *document().project().data().events)) + "  ✕",
                       Text::tr("Removes this filter."), [this, filter] {
                           QStringList rest = query_.filters;
                           rest.removeAll(filter);
                           setFilters(rest);
                       }));
    QPushButton* keep = makeButton(
        Text::tr("Make this a condition"), Text::tr("Removes from the sample the events that these filters hide."),
        [this] {
            const Scenario& scenario = document().scenario();
            if (document().setScenario(scenario.with({key::condition.is(scenario[key::condition] + query_.filters),
                                                      key::applyConditions.is(true)}),
                                       Text::tr("Add a condition")))
                setFilters({});
        });
    keep->setObjectName("makeCondition");
    filters_->layout()->addWidget(keep);
    filters_->setVisible(!query_.filters.isEmpty());
}

void EventsPage::copyAll() {
    if (list_ && !job().isRunning())
        exporter().copy(Text::tr("Events"), [list = list_, edits = edits()] { return edited(list->table(), edits); });
}

void EventsPage::addExports(QMenu& menu) {
    const bool ready = list_ && !job().isRunning();
    menu.addAction(Text::tr("Copy the events shown"), this, &EventsPage::copyAll)->setEnabled(ready);
    menu.addAction(Text::tr("Save the events shown…"), this,
                   [this] {
                       if (const QString path = askSavePath(this, "events", tableExports()); !path.isEmpty())
                           exporter().write(Text::tr("Events"), path,
                                            [list = list_, edits = edits(), path](const Progress&) {
                                                saveTable(edited(list->table(), edits), path);
                                            });
                   })
        ->setEnabled(ready);
    menu.addAction(Text::tr("Save all as an events file…"), this, [this] {
        if (const QString path = askSavePath(this, "events", {csvFiles()}); !path.isEmpty())
            exporter().write(Text::tr("Events"), path, [project = document().project(), path](const Progress&) {
                writeFile(path, eventsCsv(*project.events()));
            });
    });
}

}  // namespace gw
