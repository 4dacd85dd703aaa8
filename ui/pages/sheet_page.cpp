#include "pages/sheet_page.h"

#include "base/text.h"
#include "pages/catalogue.h"
#include "pages/sheet_exhibits.h"
#include "panels/input_editor.h"
#include "panels/row_actions.h"
#include "panels/setting_editor.h"
#include "panels/sheet_tables.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/figure_gallery.h"
#include "widgets/flow_layout.h"
#include "widgets/labels.h"
#include "widgets/short_text.h"
#include "widgets/stale_veil.h"

#include <QEvent>
#include <QFormLayout>
#include <QMenu>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTabWidget>

#include <algorithm>
#include <set>

namespace gw {
namespace {

/// The rows to select: each row whose events are all selected, and each row without events that was selected before. Of
/// a path it is only the step at which exactly those events have gone, or the steps that remove the one selected event.
std::vector<int> rowsShowing(const std::set<int>& events, const Table& table, const std::vector<int>& before) {
    const auto isSelected = [&](int event) { return events.contains(event); };
    std::vector<int> shown;
    std::size_t gone = 0;
    for (int i = 0; i < std::ssize(table.rows); ++i) {
        const std::vector<int>& own = table.rows[i].events;
        gone = own.empty() ? 0 : gone + own.size();
        if (own.empty() ? std::ranges::binary_search(before, i) && (events.empty() || !table.isPath)
                        : std::ranges::all_of(own, isSelected) &&
                              (!table.isPath || events.size() == 1 ||
                               (gone == events.size() && std::ranges::all_of(table.eventsAt(i), isSelected))))
            shown.push_back(i);
    }
    return shown;
}

}  // namespace

SheetPage::SheetPage(Exporter& exporter, const PageKind& kind)
    : Page(exporter, kind), exhibits_(new SheetExhibits(exporter, kind, this)), controls_(new QWidget),
      answer_(plainLabel({}, /*wraps=*/true)), notices_(warningLabel()), message_(plainLabel({}, /*wraps=*/true)),
      retry_(makeButton(Text::tr("Compute again"), Text::tr("The last computation was cancelled."),
                        [this] { refresh(); })),
      figures_(new FigureGallery),
      tables_(new SheetTables(kind.tables == PageKind::Tables::WithInputs ? QStringList() : kind.inputs, exporter)),
      actions_(new RowActions(document())), upper_(columnOf({message_, figures_}, /*spacing=*/0)),
      lower_(columnOf({tables_, actions_}, /*spacing=*/2)), splitter_(new QSplitter), body_(scrolling(splitter_)),
      veil_(new StaleVeil(upper_)) {
    message_->setObjectName("message");
    message_->setAlignment(Qt::AlignCenter);
    message_->setMargin(24);
    notices_->setObjectName("notices");
    answer_->setObjectName("answer");
    answer_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    splitter_->addWidget(upper_);
    splitter_->insertWidget(kind.tables == PageKind::Tables::First ? 0 : 1, lower_);
    body_->installEventFilter(this);
    splitter_->setChildrenCollapsible(false);

    // A few controls make a line above the figure, and many a column beside it.
    const bool many = kind.controls.size() > 8;
    auto* form = many ? new QFormLayout(controls_) : nullptr;
    auto* flow = many ? nullptr : new FlowLayout(controls_);
    for (const Setting* setting : kind.controls)
        many ? addEditorRow(*form, *setting, document()) : flow->addWidget(makeLabelledEditor(*setting, document()));
    QWidget* exportButton = makeExportButton();
    stackIn(this, {makeHeading({retry_, exportButton}), answer_, controls_, inThreeLines(notices_), body_}, margin)
        ->setStretch(4, 1);
    layout()->setSpacing(5);
    for (const PageKind::Shortcut& shortcut : kind.shortcuts)
        addControl(makeButton(shortcut.label, shortcut.help, [this, &shortcut] { follow(shortcut.link); }));
    if (many) {
        form->setVerticalSpacing(3);
        QScrollArea* side = scrolling(controls_);
        side->setFixedWidth(controls_->sizeHint().width() + 16);
        addBeside(side);
    }
    if (kind.tables == PageKind::Tables::WithInputs) {
        auto* editors = new QStackedWidget;
        for (const QString& id : kind.inputs)
            editors->addWidget(new InputEditor(inputTable(id), exporter));
        connect(tables_, &QTabWidget::currentChanged, editors, &QStackedWidget::setCurrentIndex);
        addBeside(editors);
    }
    setFocusProxy(exportButton);
    controls_->setVisible(!kind.controls.empty());
    for (QWidget* widget : QList<QWidget*>{answer_, notices_, retry_, figures_})
        widget->hide();
    connectParts();
}

void SheetPage::connectParts() {
    connect(&job(), &LatestJob::failed, this, &SheetPage::explain);
    connect(&job(), &LatestJob::cancelled, this, [this] {
        explain(Text::tr("Cancelled."));
        retry_->show();
    });
    connect(&document(), &Document::selectionChanged, this, &SheetPage::followSelection);
    connect(&document(), &Document::changed, this, [this] {
        if (style_ != document().project().style)
            figures_->display(*exhibits_->asShown(), style_ = document().project().style);
    });
    connect(splitter_, &QSplitter::splitterMoved, this, [this] { dividedByHand_ = true; });
    connect(figures_, &FigureGallery::picked, this, &SheetPage::pick);
    connect(figures_, &FigureGallery::editWanted, exhibits_, &SheetExhibits::openEditor);
    connect(figures_, &FigureGallery::legendClicked, exhibits_, &SheetExhibits::toggleLegendEntry);
    connect(exhibits_, &SheetExhibits::editsApplied, this, [this] {
        showExhibits();
        followSelection();
    });
    connect(figures_, &FigureGallery::menuWanted, this,
            [this](std::size_t figure, const std::optional<Annotation>& at, QPoint place) {
                popUp(place, [&](QMenu& menu) {
                    exhibits_->addFigure(menu, figure);
                    if (at)
                        exhibits_->addPlacing(menu, figure, *at);
                });
            });
    connect(tables_, &SheetTables::menuWanted, this, [this](std::size_t table, QPoint place) {
        popUp(place, [&](QMenu& menu) { exhibits_->addTable(menu, exhibits_->asMade().tables[table]); });
    });
    connect(tables_, &SheetTables::columnsWanted, this, [this](std::size_t table, QMenu& menu) {
        exhibits_->addColumns(menu, exhibits_->asMade().tables.at(table));
    });
    connect(tables_, &SheetTables::rowsChosen, this, &SheetPage::choose);
    connect(tables_, &SheetTables::rowActivated, this, [this](std::size_t table, int row) {
        follow(PageLink(exhibits_->asMade().tables.at(table).rows.at(row).opens));
        if (table == exhibits_->asMade().linkedIndex())
            linkedRowOpened(row);
    });
    connect(tables_, &SheetTables::copyWanted, this, [this](std::size_t table) {
        if (sheet() != nullptr)
            exporter().copy(exhibits_->asShown()->tables[table]);
    });
    connect(tables_, &QTabWidget::currentChanged, this, [this] {
        followSelection();
        shareSpace();
    });
}

const Sheet* SheetPage::sheet() const {
    return exhibits_->isFinished() ? &exhibits_->asMade() : nullptr;
}

void SheetPage::addControl(QWidget* control) {
    controls_->layout()->addWidget(control);
    controls_->show();
}

void SheetPage::addBeside(QWidget* panel) {
    auto* sides = new QSplitter;
    delete layout()->replaceWidget(body_, sides);
    sides->addWidget(panel);
    sides->addWidget(body_);
    sides->setChildrenCollapsible(false);
    sides->setSizes({430, 570});
}

void SheetPage::replaceFront(QWidget* view) {
    hasFront_ = true;
    tables_->setFront(view);
}

void SheetPage::follow(const PageLink& link) {
    const Scenario showing = document().scenario().with(link.view);
    const bool changes = showing != document().scenario();
    if (link.page.isEmpty() || !document().setScenario(showing, Text::tr("Show a test")))
        return;
    Q_EMIT pageWanted(link.page);
    if (changes)
        Q_EMIT exporter().done(Text::tr("This page's options were changed to show that. The report uses the same "
                                        "options, and Undo puts them back."));
}

TableView* SheetPage::linkedView() const {
    return tables_->view(exhibits_->asMade().linkedIndex());
}

void SheetPage::refresh() {
    exhibits_->markOutdated();
    retry_->hide();
    message_->setText(Text::tr("Computing…"));
    answer_->setEnabled(false);
    notices_->setEnabled(false);
    veil_->setStale(true);
    tables_->setStale(true);
    const auto showDraft = [this](const Sheet& draft) { display(draft); };
    job().runLatest(
        kind().title,
        [&kind = kind(), project = document().project(), showDraft](const JobContext& context) {
            return makeSheet(kind, project, context, [&](Sheet draft) {
                context.send([showDraft, draft = std::move(draft)] { showDraft(draft); });
            });
        },
        [this, project = document().project()](Sheet sheet) { display(std::move(sheet), project); });
}

void SheetPage::explain(const QString& reason) {
    display({});
    message_->setText(reason);
}

void SheetPage::display(Sheet sheet, std::optional<Project> source) {
    exhibits_->take(std::move(sheet), std::move(source));
    const bool blank = exhibits_->asMade().figures.empty() && exhibits_->asMade().tables.empty();
    const bool drawn = !exhibits_->asMade().figures.empty() && !hasFront_;
    answer_->setText(exhibits_->asMade().answer);
    answer_->setEnabled(exhibits_->isFinished());
    answer_->setVisible(!exhibits_->asMade().answer.isEmpty());

    notices_->setEnabled(true);

    message_->setVisible(blank);
    figures_->setVisible(drawn);
    upper_->setVisible(blank || drawn);
    lower_->setVisible(!exhibits_->asMade().tables.empty() || !kind().inputs.isEmpty());
    showExhibits();
    if (!exhibits_->asMade().tables.empty())
        setFocusProxy(tables_);
    displayed(exhibits_->asMade());
    followSelection();
    shareSpace();
    showHeadlineRow();
    veil_->setStale(false);
    tables_->setStale(false);
}

void SheetPage::showExhibits() {
    const std::shared_ptr<const Sheet>& shown = exhibits_->asShown();
    notices_->setText(shown->notices.join(u' '));
    notices_->setVisible(!shown->notices.isEmpty());
    figures_->display(*shown, style_ = document().project().style);
    tables_->display(shown);
}

void SheetPage::showHeadlineRow() {
    TableView* linked = linkedView();
    if (linked == nullptr)
        return;
    const std::vector<Row>& rows = exhibits_->asMade().tables[exhibits_->asMade().linkedIndex()].rows;
    const auto own = std::ranges::find_if(rows, [](const Row& row) { return row.emphasis && !row.adopts.empty(); });
    linked->keepInView(own == rows.end() ? -1 : static_cast<int>(own - rows.begin()));
}

bool SheetPage::eventFilter(QObject* /*body*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        shareSpace();
    return false;
}

void SheetPage::shareSpace() {
    if (dividedByHand_)
        return;
    using enum PageKind::Tables;
    const PageKind::Tables place = kind().tables;
    splitter_->setOrientation(place == Beside ? Qt::Horizontal : Qt::Vertical);
    const int line = fontMetrics().height();
    const int figure = figures_->isHidden() ? 0 : figures_->heightNeeded();
    const int wanted = lower_->isHidden() ? 0 : tables_->heightWanted();
    int whole = place == Beside ? body_->width() : body_->height();
    int part = whole * (place == ShortBelow ? 33 : 42) / 100;
    if (place == Beside) {
        splitter_->setMinimumHeight(figure);
    } else {
        // Where the figure and a few rows cannot both be read, each takes its room and the page scrolls.
        const int least = std::min(wanted, ((place == First ? 24 : 7) * line) + tables_->heightOfNote());
        const int roomy = std::max(least, std::min(wanted, (14 * line) + tables_->heightOfNote()));
        const bool scrolls = figure + least > whole;
        splitter_->setMinimumHeight(scrolls ? figure + roomy : 0);
        part = scrolls ? roomy : std::min({place == First ? whole : std::max(part, least), whole - figure, wanted});
        whole = scrolls ? figure + roomy : whole;
    }
    if (std::abs(splitter_->sizes().at(splitter_->indexOf(lower_)) - part) > 4)
        splitter_->setSizes(place == First ? QList{part, whole - part} : QList{whole - part, part});
}

void SheetPage::pick(const std::vector<Point>& points, bool added) {
    std::vector<int> events = added ? document().selection() : std::vector<int>();
    TableView* linked = linkedView();
    std::set<int> rows;
    for (const Point& point : points) {
        if (point.event >= 0)
            events.push_back(point.event);
        if (point.row >= 0 && linked != nullptr && rows.insert(point.row).second)
            std::ranges::copy(exhibits_->asMade().tables[exhibits_->asMade().linkedIndex()].eventsAt(point.row),
                              std::back_inserter(events));
    }
    if (!rows.empty())
        tables_->setCurrentIndex(static_cast<int>(exhibits_->asMade().linkedIndex()));
    if (linked != nullptr && !added)
        linked->showRows({rows.begin(), rows.end()});
    if (points.empty() || !events.empty())
        document().select(std::move(events));
    followSelection();
    if (rows.size() == 1)
        linkedRowOpened(*rows.begin());
}

void SheetPage::choose(std::size_t table) {
    const std::vector<Row>& rows = exhibits_->asMade().tables.at(table).rows;
    std::vector<int> events;
    for (const int row : tables_->view(table)->selectedRows())
        std::ranges::copy(exhibits_->asMade().tables[table].eventsAt(row), std::back_inserter(events));
    if (std::ranges::any_of(rows, [](const Row& row) { return !row.events.empty(); }))
        document().select(std::move(events));
    followSelection();
}

void SheetPage::followSelection() {
    const std::set<int> events(document().selection().begin(), document().selection().end());
    for (std::size_t i = 0; tables_->view(i) != nullptr; ++i)
        tables_->view(i)->showRows(
            rowsShowing(events, exhibits_->asMade().tables[i], tables_->view(i)->selectedRows()));
    const std::vector<int> rows = linkedView() != nullptr ? linkedView()->selectedRows() : std::vector<int>();
    figures_->setSelected(events, {rows.begin(), rows.end()});

    const TableView* front = tables_->view(tables_->currentIndex());
    actions_->offer(front != nullptr ? &exhibits_->asMade().tables[tables_->currentIndex()] : nullptr,
                    front != nullptr ? front->currentRow() : -1);
}

void SheetPage::popUp(QPoint place, const std::function<void(QMenu&)>& fill) {
    if (sheet() == nullptr)
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fill(*menu);
    menu->popup(place);
}

void SheetPage::addExports(QMenu& menu) {
    exhibits_->addAll(menu);
}

}  // namespace gw
