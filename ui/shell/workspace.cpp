#include "shell/workspace.h"

#include "pages/checks_page.h"
#include "pages/events_page.h"
#include "pages/exhibits_page.h"
#include "pages/lessons_page.h"
#include "pages/review_page.h"
#include "panels/inspector.h"
#include "widgets/boxes.h"

#include "pages/challenges_page.h"
#include "pages/groups_page.h"
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

namespace gw {
namespace {

QTabBar* makeTabs(const QString& name) {
    auto* tabs = new QTabBar;
    tabs->setAccessibleName(name);
    tabs->setExpanding(false);
    return tabs;
}

}  // namespace

Workspace::Workspace(Exporter& exporter)
    : exporter_(exporter), sectionTabs_(makeTabs(Text::tr("Pages"))),
      pageTabs_(makeTabs(Text::tr("Views of this page"))), stack_(new QStackedWidget),
      inspector_(new Inspector(exporter.document())) {
    for (const PageKind* kind : pageKinds()) {
        if (sections_.empty() || sections_.back().pages.back()->section != kind->section) {
            sections_.emplace_back();
            sectionTabs_->setTabToolTip(sectionTabs_->addTab(kind->section->title), kind->section->question);
        }
        sections_.back().pages.append(kind);
    }
    auto* pages = new QWidget;
    stackIn(pages, {pageTabs_, stack_}, 0);
    auto* splitter = new QSplitter;
    splitter->setObjectName("inspectorSplit");
    splitter->addWidget(pages);
    splitter->addWidget(inspector_);
    splitter->setStretchFactor(0, 1);
    splitter->setCollapsible(0, false);
    splitter->setSizes({800, 230});
    stackIn(this, {sectionTabs_, splitter}, 0)->setStretch(1, 1);
    connect(sectionTabs_, &QTabBar::currentChanged, this, &Workspace::showSection);
    connect(pageTabs_, &QTabBar::currentChanged, this, &Workspace::showPage);
    showSection(0);
}

QStringList Workspace::pageIds() const {
    QStringList ids;
    for (const PageKind* kind : pageKinds())
        ids.append(kind->id);
    return ids;
}

QString Workspace::currentId() const {
    const Tabs& section = sections_[sectionTabs_->currentIndex()];
    return section.pages[section.current]->id;
}

Page* Workspace::currentPage() const {
    return built_.at(currentId());
}

void Workspace::open(const QString& id) {
    for (int index = 0; index < std::ssize(sections_); ++index) {
        const QList<const PageKind*>& pages = sections_[index].pages;
        if (const auto found = std::ranges::find(pages, id, &PageKind::id); found != pages.end()) {
            sections_[index].current = static_cast<int>(found - pages.begin());
            index == sectionTabs_->currentIndex() ? pageTabs_->setCurrentIndex(sections_[index].current)
                                                  : sectionTabs_->setCurrentIndex(index);
        }
    }
}

void Workspace::step(int by) {
    const QStringList ids = pageIds();
    open(ids[(ids.indexOf(currentId()) + by + ids.size()) % ids.size()]);
}

void Workspace::showSection(int index) {
    const Tabs& section = sections_[index];
    {
        const QSignalBlocker quiet(pageTabs_);
        while (pageTabs_->count() > 0)
            pageTabs_->removeTab(0);
        for (const PageKind* kind : section.pages)
            pageTabs_->setTabToolTip(pageTabs_->addTab(kind->title), kind->help);
        pageTabs_->setCurrentIndex(section.current);
    }
    pageTabs_->setVisible(section.pages.size() > 1);
    inspector_->setVisible(section.pages.front()->section->inspects);
    showPage(section.current);
}

void Workspace::showPage(int index) {
    sections_[sectionTabs_->currentIndex()].current = index;
    Page*& page = built_[currentId()];
    if (page == nullptr) {
        page = build(*sections_[sectionTabs_->currentIndex()].pages[index]);
        page->setObjectName(currentId());
        connect(page, &Page::pageWanted, this, &Workspace::open);
        stack_->addWidget(page);
    }
    stack_->setCurrentWidget(page);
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
    case PageKind::View::Exhibits:
        return new ExhibitsPage(exporter_);
    case PageKind::View::Lessons:
        break;
    }
    auto* page = new LessonsPage(exporter_);
    connect(page, &LessonsPage::lessonWanted, this, &Workspace::lessonWanted);
    return page;
}

}  // namespace gw
