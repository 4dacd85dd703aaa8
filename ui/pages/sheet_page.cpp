#include "pages/sheet_page.h"

#include "base/text.h"
#include "dialogs/figure_dialog.h"
#include "pages/catalogue.h"
#include "panels/input_editor.h"
#include "panels/row_actions.h"
#include "panels/setting_editor.h"
#include "panels/sheet_tables.h"
#include "render/drawing.h"
#include "widgets/boxes.h"
#include "widgets/controls.h"
#include "widgets/figure_gallery.h"
#include "widgets/flow_layout.h"
#include "widgets/labels.h"
#include "widgets/stale_veil.h"

#include <QFormLayout>
#include <QMenu>
#include <QResizeEvent>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTabWidget>

#include <algorithm>
#include <set>

namespace gw {
namespace {

/// The rows to select: each row whose events are all selected, and each row without events that was selected before.
std::vector<int> rowsShowing(const std::set<int>& events, const std::vector<Row>& rows,
                             const std::vector<int>& before) {
    std::vector<int> shown;
    for (int i = 0; i < std::ssize(rows); ++i) {
        const std::vector<int>& own = rows[i].events;
        if (own.empty() ? std::ranges::binary_search(before, i)
                        : std::ranges::all_of(own, [&](int event) { return events.contains(event); }))
            shown.push_back(i);
    }
    return shown;
}

}  // namespace

SheetPage::SheetPage(Exporter& exporter, const PageKind& kind)
    : Page(exporter, kind), sheet_(std::make_shared<const Sheet>()), controls_(new QWidget),
      answer_(plainLabel({}, /*wraps=*/true)), notices_(warningLabel()), message_(plainLabel({}, /*wraps=*/true)),
      retry_(makeButton(Text::tr("Compute again"), Text::tr("The last computation was cancelled."),
                        [this] { refresh(); })),
      figures_(new FigureGallery),
      tables_(new SheetTables(kind.tables == PageKind::Tables::WithInputs ? QStringList() : kind.inputs, exporter)),
      actions_(new RowActions(document())), upper_(columnOf({message_, figures_}, /*spacing=*/0)),
      lower_(columnOf({tables_, actions_}, /*spacing=*/2)), splitter_(new QSplitter), veil_(new StaleVeil(upper_)) {
    message_->setObjectName("message");
    message_->setAlignment(Qt::AlignCenter);
    message_->setMargin(24);
    notices_->setObjectName("notices");
    answer_->setObjectName("answer");
    answer_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    splitter_->addWidget(upper_);
    splitter_->addWidget(lower_);
    splitter_->setChildrenCollapsible(false);

    // A few controls make a line above the figure, and many a column beside it.
    const bool many = kind.controls.size() > 8;
    auto* form = many ? new QFormLayout(controls_) : nullptr;
    auto* flow = many ? nullptr : new FlowLayout(controls_);
    for (const Setting* setting : kind.controls)
        many ? addEditorRow(*form, *setting, document()) : flow->addWidget(makeLabelledEditor(*setting, document()));
    QWidget* exportButton = makeExportButton();
    stackIn(this, {makeHeading({retry_, exportButton}), answer_, controls_, notices_, splitter_}, margin)
        ->setStretch(4, 1);
    layout()->setSpacing(5);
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
            figures_->display(*sheet_, style_ = document().project().style);
    });
    connect(splitter_, &QSplitter::splitterMoved, this, [this] { dividedByHand_ = true; });
    connect(figures_, &FigureGallery::picked, this, &SheetPage::pick);
    connect(figures_, &FigureGallery::menuWanted, this, [this](const Figure& figure, QPoint place) {
        popUp(place, [&](QMenu& menu) { addFigureExports(menu, figure); });
    });
    connect(tables_, &SheetTables::menuWanted, this, [this](std::size_t table, QPoint place) {
        popUp(place, [&](QMenu& menu) { addTableExports(menu, sheet_->tables[table]); });
    });
    connect(tables_, &SheetTables::rowsChosen, this, &SheetPage::choose);
    connect(tables_, &SheetTables::rowActivated, this,
            [this](std::size_t table, int row) { follow(PageLink(sheet_->tables.at(table).rows.at(row).opens)); });
    connect(tables_, &SheetTables::copyWanted, this, [this](std::size_t table) {
        if (sheet() != nullptr)
            exporter().copy(sheet_->tables[table]);
    });
    connect(tables_, &QTabWidget::currentChanged, this, [this] {
        followSelection();
        shareSpace();
    });
}

void SheetPage::addControl(QWidget* control) {
    controls_->layout()->addWidget(control);
    controls_->show();
}

void SheetPage::addBeside(QWidget* panel) {
    auto* sides = new QSplitter;
    delete layout()->replaceWidget(splitter_, sides);
    sides->addWidget(panel);
    sides->addWidget(splitter_);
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
        Q_EMIT exporter().done(Text::tr("This page's options were changed to show that test. The report uses the same "
                                        "options, and Undo puts them back."));
}

TableView* SheetPage::linkedView() const {
    return tables_->view(sheet_->linkedIndex());
}

void SheetPage::refresh() {
    source_.reset();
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
        [this, project = document().project()](Sheet sheet) {
            source_ = project;
            display(std::move(sheet));
        });
}

void SheetPage::explain(const QString& reason) {
    display({});
    message_->setText(reason);
}

void SheetPage::display(Sheet sheet) {
    sheet_ = std::make_shared<const Sheet>(std::move(sheet));
    const bool blank = sheet_->figures.empty() && sheet_->tables.empty();
    const bool drawn = !sheet_->figures.empty() && !hasFront_;
    answer_->setText(sheet_->answer);
    answer_->setEnabled(source_.has_value());
    answer_->setVisible(!sheet_->answer.isEmpty());
    notices_->setText(sheet_->notices.join(u' ').left(700));
    notices_->setEnabled(true);
    notices_->setVisible(!sheet_->notices.isEmpty());
    message_->setVisible(blank);
    figures_->setVisible(drawn);
    upper_->setVisible(blank || drawn);
    lower_->setVisible(!sheet_->tables.empty() || !kind().inputs.isEmpty());
    figures_->display(*sheet_, style_ = document().project().style);
    tables_->display(sheet_);
    if (!sheet_->tables.empty())
        setFocusProxy(tables_);
    displayed(*sheet_);
    followSelection();
    shareSpace();
    veil_->setStale(false);
    tables_->setStale(false);
}

void SheetPage::resizeEvent(QResizeEvent* /*event*/) {
    shareSpace();
}

void SheetPage::shareSpace() {
    if (dividedByHand_)
        return;
    const bool beside = kind().tables == PageKind::Tables::Beside;
    splitter_->setOrientation(beside ? Qt::Horizontal : Qt::Vertical);
    const int whole = beside ? splitter_->width() : splitter_->height();
    const int most = whole * (kind().tables == PageKind::Tables::ShortBelow ? 33 : 42) / 100;
    const int part = beside ? most : std::min(most, tables_->heightWanted());
    if (const QList<int> sizes{whole - part, part}; std::abs(splitter_->sizes().back() - part) > 4)
        splitter_->setSizes(sizes);
}

void SheetPage::pick(const std::vector<Point>& points, bool added) {
    std::vector<int> events = added ? document().selection() : std::vector<int>();
    TableView* linked = linkedView();
    std::set<int> rows;
    for (const Point& point : points) {
        if (point.event >= 0)
            events.push_back(point.event);
        if (point.row >= 0 && linked != nullptr && rows.insert(point.row).second)
            std::ranges::copy(sheet_->tables[sheet_->linkedIndex()].rows.at(point.row).events,
                              std::back_inserter(events));
    }
    if (!rows.empty())
        tables_->setCurrentIndex(static_cast<int>(sheet_->linkedIndex()));
    if (linked != nullptr && !added)
        linked->showRows({rows.begin(), rows.end()});
    if (points.empty() || !events.empty())
        document().select(std::move(events));
    followSelection();
}

void SheetPage::choose(std::size_t table) {
    const std::vector<Row>& rows = sheet_->tables.at(table).rows;
    std::vector<int> events;
    for (const int row : tables_->view(table)->selectedRows())
        std::ranges::copy(rows.at(row).events, std::back_inserter(events));
    if (std::ranges::any_of(rows, [](const Row& row) { return !row.events.empty(); }))
        document().select(std::move(events));
    followSelection();
}

void SheetPage::followSelection() {
    const std::set<int> events(document().selection().begin(), document().selection().end());
    for (std::size_t i = 0; tables_->view(i) != nullptr; ++i)
        tables_->view(i)->showRows(rowsShowing(events, sheet_->tables[i].rows, tables_->view(i)->selectedRows()));
    std::set<int> ringed;
    if (const TableView* linked = linkedView()) {
        std::ranges::copy(linked->selectedRows(), std::inserter(ringed, ringed.end()));
        const std::vector<Row>& rows = sheet_->tables[sheet_->linkedIndex()].rows;
        if (const auto own = std::ranges::find_if(rows, &Row::emphasis);
            ringed.empty() && own != rows.end() && !own->adopts.empty())
            ringed.insert(static_cast<int>(own - rows.begin()));
    }
    figures_->setSelected(events, ringed);
    const TableView* front = tables_->view(tables_->currentIndex());
    actions_->offer(front != nullptr ? &sheet_->tables[tables_->currentIndex()] : nullptr,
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

void SheetPage::addFigureExports(QMenu& menu, const Figure& figure) {
    const Project source = source_.value_or(document().project());
    menu.addAction(Text::tr("Preview, edit and save…"), this, [=, this] {
        auto* dialog = new FigureDialog(exporter(), figure, {}, this);
        dialog->takeNumbersFrom(source);
        dialog->offerPin([=, this](const ExhibitEdits& edits) { exporter().pin(kind().id, figure, edits, source); });
        dialog->open();
    });
    menu.addAction(Text::tr("Copy"), this,
                   [=, this] { exporter().copy(Drawing(figure, {}, style_, /*withText=*/true), figure.title); });
    menu.addAction(Text::tr("Save its numbers…"), this,
                   [=, this] { askToSave(exporter(), numbersBehind(figure), this); });
    menu.addAction(Text::tr("Pin"), this, [=, this] { exporter().pin(kind().id, figure, {}, source); });
}

void SheetPage::addTableExports(QMenu& menu, const Table& table) {
    const std::shared_ptr<const Table> kept(sheet_, &table);
    menu.addAction(Text::tr("Copy"), this, [=, this] { exporter().copy(*kept); });
    menu.addAction(Text::tr("Save…"), this, [=, this] { askToSave(exporter(), *kept, this); });
    menu.addAction(Text::tr("Pin"), this, [this, kept, source = source_.value_or(document().project())] {
        exporter().pin(kind().id, *kept, {}, source);
    });
}

void SheetPage::addExports(QMenu& menu) {
    if (sheet() == nullptr) {
        menu.addAction(Text::tr("This page has no finished results"))->setEnabled(false);
        return;
    }
    for (const Figure& figure : sheet_->figures)
        addFigureExports(*menu.addMenu(withoutMnemonic(Text::tr("Figure: %1").arg(figure.title))), figure);
    for (const Table& table : sheet_->tables)
        addTableExports(*menu.addMenu(withoutMnemonic(Text::tr("Table: %1").arg(table.title))), table);
}

}  // namespace gw
