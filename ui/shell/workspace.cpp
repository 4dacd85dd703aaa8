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
#include "pages/report_page.h"
#include "pages/review_page.h"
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
    connect(list_, &PageList::chosen, this, &Workspace::open);
    connect(&headline, &HeadlineStrip::computed, rules, &SidePanel::showFunnel);
    connect(&headline, &HeadlineStrip::checksWanted, this, [this] { open(page::checks().id); });
    connect(&headline, &HeadlineStrip::explanationWanted, this, [this] { open(page::explain().id); });
    connect(rules, &SidePanel::papersWanted, this, [this] { open(page::papers().id); });
    connect(inspector, &Inspector::pageWanted, this, &Workspace::open);
    connect(&exporter.document(), &Document::inputsChanged, this, &Workspace::showPanel);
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
        connect(page, &Page::pageWanted, this, &Workspace::open);
        connect(page, &Page::importWanted, this, &Workspace::importWanted);
        stack_->addWidget(page);
    }
    showPanel();
    stack_->setCurrentWidget(page);
    const QSignalBlocker quiet(list_);
    list_->showCurrent(id);
    Q_EMIT opened();
}

void Workspace::showPanel() {
    const PageKind::Reads& reads = current_->reads;
    panel_->setVisible(reads.events && !current_->ignoresSample &&
                       (reads.eventsIf == nullptr || reads.eventsIf(exporter_.document().scenario())));
}

void Workspace::step(int by) {
    const QStringList ids = pageIds();
    open(ids[(ids.indexOf(currentId()) + by + ids.size()) % ids.size()]);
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
