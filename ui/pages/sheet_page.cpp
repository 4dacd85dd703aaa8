#include "pages/sheet_page.h"

#include "dialogs/figure_dialog.h"
#include "panels/input_editor.h"
#include "panels/setting_editor.h"
#include "render/drawing.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/controls.h"
#include "widgets/figure_view.h"
#include "widgets/flow_layout.h"
#include "widgets/labels.h"
#include "widgets/stale_veil.h"
#include "widgets/table_view.h"

#include <QMenu>
#include <QSplitter>
#include <QTabWidget>
#include <algorithm>

namespace gw {

SheetPage::SheetPage(Exporter& exporter, const PageKind& kind)
    : Page(exporter, kind), kind_(kind), sheet_(std::make_shared<const Sheet>()), controls_(new QWidget),
      exportButton_(makeExportButton()), notices_(plainLabel({}, true)), message_(plainLabel({}, true)),
      retry_(makeButton(Text::tr("Compute again"), Text::tr("The last computation was cancelled."),
                        [this] { refresh(); })),
      splitter_(new QSplitter(kind.tables == PageKind::Tables::Beside ? Qt::Horizontal : Qt::Vertical)),
      figureRow_(new QWidget), answer_(plainLabel({}, true)), tabs_(described(new QTabWidget, Text::tr("Tables"), {})) {
    auto* flow = new FlowLayout(controls_);
    if (kind.controls.empty() && kind.view != PageKind::View::Review)
        flow->addWidget(plainLabel(kind.help));
    for (const Setting* setting : kind.controls)
        flow->addWidget(makeLabelledEditor(*setting, document()));
    flow->addWidget(exportButton_);
    flow->addWidget(retry_);
    message_->setObjectName("message");
    message_->setAlignment(Qt::AlignCenter);
    message_->setMargin(24);
    notices_->setObjectName("notices");
    notices_->setStyleSheet("color: " + warningColour(*this).name());
    stackIn(figureRow_, {message_}, 0)->setDirection(QBoxLayout::LeftToRight);
    tabs_->tabBar()->setAccessibleName(Text::tr("Tables"));
    tabs_->setDocumentMode(true);
    tabs_->tabBar()->setExpanding(false);
    for (const QString& id : kind.inputs)
        tabs_->setTabToolTip(
            tabs_->addTab(new InputEditor(inputTable(id), exporter), "✎ " + withoutMnemonic(inputTable(id).title)),
            Text::tr("Inputs that you can edit."));
    tabs_->setMinimumHeight(110);
    splitter_->addWidget(figureRow_);
    splitter_->addWidget(tabs_);
    splitter_->setChildrenCollapsible(false);
    splitter_->setSizes(kind.tables == PageKind::Tables::Below ? QList{580, 420} : QList{690, 310});
    stackIn(this, {controls_, answer_, notices_, splitter_}, 4)->setStretch(3, 1);
    answer_->setObjectName("answer");
    answer_->hide();
    setFocusProxy(exportButton_);
    notices_->hide();
    retry_->hide();
    veils_.push_back(new StaleVeil(figureRow_));

    connect(&job(), &LatestJob::failed, this, &SheetPage::explain);
    connect(&job(), &LatestJob::cancelled, this, [this] {
        explain(Text::tr("Cancelled."));
        retry_->show();
    });
    connect(&document(), &Document::selectionChanged, this, &SheetPage::followSelection);
    connect(&document(), &Document::changed, this, [this] {
        if (style_ != document().project().style)
            showFigures();
    });
}

void SheetPage::addControl(QWidget* control) {
    for (QWidget* widget : {control, exportButton_, static_cast<QWidget*>(retry_)}) {
        controls_->layout()->removeWidget(widget);
        controls_->layout()->addWidget(widget);
    }
    setTabOrder(control, exportButton_);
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
    front_ = view;
    view->setParent(this);
    view->hide();
}

void SheetPage::follow(const PageLink& link) {
    if (!link.page.isEmpty() && document().setScenario(document().scenario().with(link.view), Text::tr("Show a test")))
        Q_EMIT pageWanted(link.page);
}

void SheetPage::refresh() {
    source_.reset();
    retry_->hide();
    message_->setText(Text::tr("Computing…"));
    for (StaleVeil* veil : veils_)
        veil->setStale(true);
    const auto showDraft = [this](const Sheet& draft) { display(draft); };
    job().runLatest(
        kind_.title,
        [&kind = kind_, project = document().project(), showDraft](const JobContext& context) {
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
    notices_->setText(sheet_->notices.join(u' ').left(700));
    notices_->setVisible(!sheet_->notices.isEmpty());
    message_->setVisible(blank);
    figureRow_->setVisible(blank || (!sheet_->figures.empty() && front_ == nullptr));
    answer_->setText(sheet_->answer);
    answer_->setVisible(!sheet_->answer.isEmpty());
    displayed(*sheet_);
    showFigures();
    showTables();
    followSelection();
    for (StaleVeil* veil : veils_)
        veil->setStale(false);
}

void SheetPage::offerMenu(QWidget* widget, const std::function<void(QMenu&)>& fill) {
    widget->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(widget, &QWidget::customContextMenuRequested, this, [this, widget, fill](QPoint place) {
        if (sheet() == nullptr)
            return;
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        fill(*menu);
        menu->popup(widget->mapToGlobal(place));
    });
}

void SheetPage::showFigures() {
    style_ = document().project().style;
    while (figures_.size() < sheet_->figures.size()) {
        auto* view = figures_.emplace_back(new FigureView);
        figureRow_->layout()->addWidget(view);
        offerMenu(view, [this, view](QMenu& menu) { addFigureExports(menu, view->figure()); });
        connect(view, &FigureView::clicked, this, [this](const Point& point) {
            if (point.event >= 0)
                document().select({point.event});
            if (TableView* linked = linkedView(); point.row >= 0 && linked != nullptr) {
                tabs_->setCurrentIndex(static_cast<int>(sheet_->linkedIndex()));
                linked->showRow(point.row);
                choose(sheet_->linkedIndex(), point.row);
                adopt(sheet_->linkedIndex(), point.row);
            }
        });
    }
    for (std::size_t i = 0; i < figures_.size(); ++i) {
        figures_[i]->setVisible(i < sheet_->figures.size());
        figures_[i]->setFigure(i < sheet_->figures.size() ? sheet_->figures[i] : Figure(), style_);
    }
}

void SheetPage::showTables() {
    const bool firstTime = tables_.empty() && !sheet_->tables.empty();
    while (tables_.size() < sheet_->tables.size()) {
        const std::size_t index = tables_.size();
        const auto [view, note] = tables_.emplace_back(new TableView({}), plainLabel({}, true));
        note->setStyleSheet("color: " + quietColour(palette()).name());
        auto* holder = new QWidget;
        stackIn(holder, {view, note}, 1)->setStretch(0, 1);
        if (index == 0 && front_ != nullptr) {
            delete holder->layout()->replaceWidget(view, front_);
            view->hide();
            front_->show();
        }
        veils_.push_back(new StaleVeil(holder));
        tabs_->insertTab(static_cast<int>(index), holder, {});
        connect(view, &TableView::rowChosen, this, [this, index](int row) { choose(index, row); });
        connect(view, &TableView::rowActivated, this, [this, index](int row) { adopt(index, row); });
        connect(view, &TableView::copyWanted, this, [this, index] {
            if (sheet() != nullptr)
                exporter().copy(sheet_->tables[index]);
        });
        offerMenu(view, [this, index](QMenu& menu) { addTableExports(menu, sheet_->tables[index]); });
    }
    if (firstTime && !tabs_->isAncestorOf(window()->focusWidget()))
        tabs_->setCurrentIndex(0);
    if (firstTime)
        setFocusProxy(front_ != nullptr ? front_ : tables_.front().first);
    for (std::size_t i = 0; i < tables_.size(); ++i) {
        const auto [view, note] = tables_[i];
        const auto tab = static_cast<int>(i);
        const bool present = i < sheet_->tables.size();
        if (tabs_->isTabVisible(tab) != present)
            tabs_->setTabVisible(tab, present);
        view->setGrid(present ? gridOf({sheet_, &sheet_->tables[i]}) : Grid());
        if (!present)
            continue;
        const Table& table = sheet_->tables[i];
        view->setAccessibleName(table.title);
        view->setObjectName("table_" + table.id);
        if (tabs_->tabText(tab) != withoutMnemonic(table.title))
            tabs_->setTabText(tab, withoutMnemonic(table.title));
        // The figure above may say the same already.
        const bool repeated = front_ == nullptr && std::ranges::any_of(sheet_->figures, [&](const Figure& figure) {
                                  return figure.note.contains(table.note);
                              });
        note->setText(table.note.size() > 420 ? table.note.left(420) + u'…' : table.note);
        note->setToolTip(plainTip(table.note));
        note->setVisible(!repeated && !table.note.isEmpty());
    }
    tabs_->setVisible(!sheet_->tables.empty() || !kind_.inputs.isEmpty());
}

void SheetPage::choose(std::size_t table, int row) {
    const std::vector<int> events = sheet_->tables.at(table).rows.at(row).events;
    if (!events.empty())
        document().select(events);
    followSelection();
}

void SheetPage::adopt(std::size_t table, int row) {
    if (const PageLink link = sheet_->tables.at(table).rows.at(row).opens; !link.page.isEmpty()) {
        follow(link);
        return;
    }
    const Assignments settings = sheet_->tables.at(table).rows.at(row).adopts;
    document().setScenario(document().scenario().with(settings), Text::tr("Adopt these choices"));
}

void SheetPage::followSelection() {
    const int event = document().selection().empty() ? -1 : document().selection().front();
    const auto holdsIt = [event](const Row& row) { return std::ranges::count(row.events, event) > 0; };
    for (std::size_t i = 0; i < sheet_->tables.size(); ++i) {
        const std::vector<Row>& rows = sheet_->tables[i].rows;
        TableView* view = tables_[i].first;
        const int current = view->currentRow();
        if (current >= 0 && (rows[current].events.empty() || holdsIt(rows[current])))
            continue;
        const auto found = std::ranges::find_if(rows, holdsIt);
        view->showRow(found == rows.end() ? -1 : static_cast<int>(found - rows.begin()));
    }
    int row = sheet_->linkedIndex() < sheet_->tables.size() ? tables_[sheet_->linkedIndex()].first->currentRow() : -1;
    if (row < 0 && sheet_->linkedIndex() < sheet_->tables.size()) {
        const std::vector<Row>& rows = sheet_->tables[sheet_->linkedIndex()].rows;
        const auto own = std::ranges::find_if(rows, &Row::emphasis);
        row = own == rows.end() ? -1 : static_cast<int>(own - rows.begin());
    }
    for (FigureView* view : figures_)
        view->setSelected(event, row);
}

void SheetPage::addFigureExports(QMenu& menu, const Figure& figure) {
    const Project source = source_.value_or(document().project());
    menu.addAction(Text::tr("Preview, edit and save…"), this, [=, this] {
        auto* dialog = new FigureDialog(exporter(), figure, {}, this);
        dialog->addAccept(Text::tr("Pin"),
                          [=, this](const ExhibitEdits& edits) { exporter().pin(kind_.id, figure, edits, source); });
        dialog->open();
    });
    menu.addAction(Text::tr("Copy"), this,
                   [=, this] { exporter().copy(Drawing(figure, {}, style_, true), figure.title); });
    menu.addAction(Text::tr("Save its numbers…"), this,
                   [=, this] { askToSave(exporter(), numbersBehind(figure), this); });
    menu.addAction(Text::tr("Pin"), this, [=, this] { exporter().pin(kind_.id, figure, {}, source); });
}

void SheetPage::addTableExports(QMenu& menu, const Table& table) {
    const std::shared_ptr<const Table> kept(sheet_, &table);
    menu.addAction(Text::tr("Copy"), this, [=, this] { exporter().copy(*kept); });
    menu.addAction(Text::tr("Save…"), this, [=, this] { askToSave(exporter(), *kept, this); });
    menu.addAction(Text::tr("Pin"), this, [this, kept, source = source_.value_or(document().project())] {
        exporter().pin(kind_.id, *kept, {}, source);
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
