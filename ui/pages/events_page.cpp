#include "pages/events_page.h"

#include "base/files.h"
#include "dialogs/figure_dialog.h"
#include "dialogs/file_choosers.h"
#include "pages/catalogue.h"
#include "render/drawing.h"
#include "widgets/boxes.h"
#include "widgets/labels.h"
#include "widgets/stale_veil.h"
#include "widgets/table_view.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QShortcut>

namespace gw {

EventsPage::EventsPage(Exporter& exporter)
    : Page(exporter, page::events()), table_(new TableView(Text::tr("Events"))), count_(plainLabel()),
      veil_(new StaleVeil(table_)) {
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
    stackIn(this, {rowOf({search, sampleOnly, count_, makeExportButton()}), table_}, 4);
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
    connect(table_, &TableView::rowChosen, this, [this](int row) { document().select({list_->serial(row)}); });
    connect(table_, &TableView::copyWanted, this, &EventsPage::copyAll);
    connect(&document(), &Document::selectionChanged, this, &EventsPage::followSelection);
    connect(&job(), &LatestJob::failed, count_, &QLabel::setText);
}

void EventsPage::refresh() {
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
    count_->setText(Text::tr("%1 of %2 events").arg(formatCount(list_->size()), formatCount(list_->total())));
    followSelection();
    veil_->setStale(false);
}

void EventsPage::followSelection() {
    const std::optional<std::size_t> row =
        list_ && !document().selection().empty() ? list_->rowOf(document().selection().front()) : std::nullopt;
    table_->showRow(row ? static_cast<int>(*row) : -1);
}

void EventsPage::copyAll() {
    if (list_ && !job().isRunning())
        exporter().copy(Text::tr("Events"), [list = list_] { return list->table(); });
}

void EventsPage::addExports(QMenu& menu) {
    const bool ready = list_ && !job().isRunning();
    menu.addAction(Text::tr("Copy the events shown"), this, &EventsPage::copyAll)->setEnabled(ready);
    menu.addAction(Text::tr("Save the events shown…"), this,
                   [this] {
                       if (const QString path = askSavePath(this, "events", tableExports()); !path.isEmpty())
                           exporter().write(Text::tr("Events"), path,
                                            [list = list_, path](const Progress&) { saveTable(list->table(), path); });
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
