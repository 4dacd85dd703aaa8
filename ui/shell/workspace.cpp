#include "shell/workspace.h"

#include "dropoff/rules/toggles.h"
#include "pages/catalogue.h"
#include "pages/challenges_page.h"
#include "pages/checks_page.h"
#include "pages/events_page.h"
#include "pages/exercise_page.h"
#include "pages/exhibits_page.h"
#include "pages/groups_page.h"
#include "pages/lessons_page.h"
#include "pages/reconcile_page.h"
#include "pages/report_page.h"
#include "pages/review_page.h"
#include "pages/window_pages.h"
#include "panels/headline_strip.h"
#include "panels/inspector.h"
#include "panels/side_panel.h"
#include "shell/page_list.h"
#include "widgets/boxes.h"
#include "widgets/fold.h"

#include <QBoxLayout>

#include <algorithm>

namespace gw {
namespace {

/// A side panel that is as wide as its rules need, at any size of text.
struct Panel : QWidget {
    Panel() { setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred); }
    [[nodiscard]] QSize sizeHint() const override { return {(38 * fontMetrics().horizontalAdvance(u'0')), 100}; }
};

}  // namespace

Workspace::Workspace(Exporter& exporter, const HeadlineStrip& headline, const QList<QWidget*>& banners)
    : exporter_(exporter), list_(new PageList), stack_(new QStackedWidget), panel_(new Panel) {
    auto* rules = new SidePanel(exporter.document());
    auto* inspector = new Inspector(exporter.document());
    QBoxLayout* side = stackIn(panel_, {rules, inspector}, /*margin=*/0);
    side->setStretch(0, 2);
    side->setStretch(1, 5);
    panel_->setObjectName("panel");
    QWidget* paper = columnOf(banners + QList<QWidget*>{stack_}, /*spacing=*/2);
    qobject_cast<QBoxLayout*>(paper->layout())->setStretchFactor(stack_, 1);
    paper->setBackgroundRole(QPalette::Base);
    paper->setAutoFillBackground(true);
    stack_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QBoxLayout* across = stackIn(this, {list_, paper, panel_}, /*margin=*/0);
    across->setDirection(QBoxLayout::LeftToRight);
    across->setStretch(1, 1);
    connect(list_, &PageList::chosen, this, &Workspace::openPage);
    connect(&headline, &HeadlineStrip::computed, rules, &SidePanel::showFunnel);
    connect(&headline, &HeadlineStrip::checksWanted, this, [this] { visit(page::checks().id); });
    connect(&headline, &HeadlineStrip::explanationWanted, this, [this] { visit(page::explain().id); });
    connect(rules, &SidePanel::papersWanted, this, [this] { visit(page::papers().id); });
    connect(inspector, &Inspector::pageWanted, this, &Workspace::visit);
    connect(&exporter.document(), &Document::inputsChanged, this, &Workspace::showPanel);
    connect(&exporter.document(), &Document::inputsChanged, this, &Workspace::followScenario);
    open(page::intervals().id);
}

QStringList Workspace::pageIds() const {
    QStringList ids;
    for (const PageKind* kind : pageKinds())
        ids.append(kind->id);
    return ids;
}

QString Workspace::currentId() const {
    return current_->id;
}

Page* Workspace::currentPage() const {
    return built_.at(currentId());
}

void Workspace::open(const QString& id) {
    const auto kind = std::ranges::find(pageKinds(), id, &PageKind::id);
    if (kind == pageKinds().end())
        return;
    current_ = *kind;
    Page*& page = built_[id];
    if (page == nullptr) {
        page = build(*current_);
        page->setObjectName(id);
        connect(page, &Page::pageWanted, this, &Workspace::visit);
        connect(page, &Page::importWanted, this, &Workspace::importWanted);
        connect(page, &Page::backWanted, this, [this] { open(cameFrom_->id); });
        stack_->addWidget(page);
    }
    showPanel();
    stack_->setCurrentWidget(page);
    page->offerWayBack({});
    if (const WindowPage* home = pageOf(*current_)) {
        listed_ = home;
        lastViews_[home] = current_;
        const QSignalBlocker quiet(list_);
        list_->showCurrent(home->id);
    }
    Q_EMIT opened();
}

void Workspace::openPage(const QString& id) {
    const auto page = std::ranges::find(windowPages(), id, &WindowPage::id);
    if (page != windowPages().end())
        open((lastViews_.contains(*page) ? lastViews_.at(*page) : (*page)->views.front())->id);
}

void Workspace::visit(const QString& id) {
    const PageKind* from = current_;
    open(id);
    if (current_ == from || (pageOf(*from) != nullptr && pageOf(*from) == pageOf(*current_)))
        return;
    cameFrom_ = from;
    currentPage()->offerWayBack(pageOf(*from) != nullptr ? pageOf(*from)->title : from->title);
}

void Workspace::followScenario() {
    for (const WindowPage* page : windowPages()) {
        const PageKind* view = page->viewFor != nullptr ? page->viewFor(exporter_.document().scenario()) : nullptr;
        if (std::exchange(calledFor_[page], view) == view)
            continue;
        lastViews_[page] = view;
        // A user who is changing the view's own options stays on that view.
        if (pageOf(*current_) == page && isVisible() && !currentPage()->isAncestorOf(window()->focusWidget()))
            open(view->id);
    }
}

void Workspace::showPanel() {
    const PageKind::Reads& reads = current_->reads;
    panel_->setVisible(reads.events && !current_->ignoresSample &&
                       (reads.eventsIf == nullptr || reads.eventsIf(exporter_.document().scenario())));
}

void Workspace::step(int by) {
    const std::vector<const WindowPage*>& pages = windowPages();
    const auto place = std::ranges::find(pages, listed_) - pages.begin();
    openPage(pages[(place + by + std::ssize(pages)) % std::ssize(pages)]->id);
}

void Workspace::goTo(const Setting& setting) {
    const auto has = [&](const PageKind* kind) { return std::ranges::count(kind->controls, &setting) > 0; };
    const auto home = std::ranges::find_if(pageKinds(), has);
    const bool inPanel = home == pageKinds().end();
    if (inPanel)
        open(panel_->isHidden() ? page::intervals().id : currentId());
    else
        open(has(current_) ? currentId() : (*home)->id);
    const QWidget* place = inPanel ? panel_ : currentPage();
    auto* control = place->findChild<QWidget*>(setting.key);
    for (const Toggle& toggle : toggles())
        if ((control == nullptr || control->isHidden()) && std::ranges::count(toggle.settings, &setting) > 0)
            control = place->findChild<QWidget*>("rule_" + toggle.id);
    if (control != nullptr)
        reveal(*control);
}

Page* Workspace::build(const PageKind& kind) {
    switch (kind.view) {
    case PageKind::View::Sheet:
        return new SheetPage(exporter_, kind);
    case PageKind::View::Events:
        return new EventsPage(exporter_);
    case PageKind::View::Checks:
        return new ChecksPage(exporter_);
    case PageKind::View::Review:
        return new ReviewPage(exporter_);
    case PageKind::View::Challenges:
        return new ChallengesPage(exporter_);
    case PageKind::View::Groups:
        return new GroupsPage(exporter_);
    case PageKind::View::Reconcile:
        return new ReconcilePage(exporter_);
    case PageKind::View::Report:
        return new ReportPage(exporter_);
    case PageKind::View::Exhibits:
        return new ExhibitsPage(exporter_);
    case PageKind::View::Exercise:
        return new ExercisePage(exporter_);
    case PageKind::View::Lessons:
        break;
    }
    return new LessonsPage(exporter_);
}

}  // namespace gw
