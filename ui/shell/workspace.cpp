#include "shell/workspace.h"

#include "pages/checks_page.h"
#include "pages/events_page.h"
#include "pages/exhibits_page.h"
#include "pages/lessons_page.h"
#include "pages/review_page.h"
#include "panels/inspector.h"
#include "widgets/boxes.h"

#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

namespace gw {
namespace {

/// A page's tab and tooltip.
std::pair<QString, QString> describePage(const QString& id) {
    if (id == "events")
        return {Text::tr("Every event"), Text::tr("Each dividend, with the rule that removed it.")};
    if (id == "exhibits")
        return {Text::tr("Exhibits"), Text::tr("The figures and tables that you have pinned, and the report.")};
    if (id == "lessons")
        return {Text::tr("Lessons"), Text::tr("Eight short exercises on the demonstration data.")};
    return {sheetKind(id).title, sheetKind(id).help};
}

QTabBar* makeTabs(const QString& name) {
    auto* tabs = new QTabBar;
    tabs->setAccessibleName(name);
    tabs->setExpanding(false);
    return tabs;
}

}  // namespace

Workspace::Workspace(Exporter& exporter)
    : exporter_(exporter),
      sections_{{Text::tr("Estimates"), Text::tr("What is theta?"), {"intervals"}, true},
                {Text::tr("Events"), Text::tr("What is in the sample?"), {"events", "summary", "checks"}, true},
                {Text::tr("Review"), Text::tr("Which events need checking?"), {"review"}, true},
                {Text::tr("Residuals"),
                 Text::tr("Does the model suit the data?"),
                 {"portfolios", "scatter", "collinearity"},
                 true},
                {Text::tr("Stability"),
                 Text::tr("How easily does theta move?"),
                 {"stability", "fragility", "resample", "tuning", "periods"},
                 true},
                {Text::tr("Multiverse"), Text::tr("Which choices matter?"), {"multiverse"}},
                {Text::tr("Compare"), Text::tr("Why do two experts disagree?"), {"bridge", "scenarios"}, true},
                {Text::tr("Distribution"),
                 Text::tr("What share of credits is paid out?"),
                 {"distribution", "companies", "credit-flow"}},
                {Text::tr("Gamma"), Text::tr("What does the evidence support?"), {"gamma", "bounds", "investors"}},
                {Text::tr("Return"), Text::tr("What is it worth?"), {"revenue", "wacc"}},
                {Text::tr("Report"), Text::tr("What will be filed?"), {"exhibits", "records"}},
                {Text::tr("Learn"), Text::tr("How does the method work?"), {"lessons", "lab"}}},
      sectionTabs_(makeTabs(Text::tr("Pages"))), pageTabs_(makeTabs(Text::tr("Views of this page"))),
      stack_(new QStackedWidget), inspector_(new Inspector(exporter.document())) {
    for (const Section& section : sections_)
        sectionTabs_->setTabToolTip(sectionTabs_->addTab(section.title), section.question);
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
    for (const Section& section : sections_)
        ids += section.pages;
    return ids;
}

QString Workspace::currentId() const {
    const Section& section = sections_[sectionTabs_->currentIndex()];
    return section.pages[section.current];
}

Page* Workspace::currentPage() const {
    return built_.at(currentId());
}

void Workspace::open(const QString& id) {
    for (int index = 0; index < std::ssize(sections_); ++index) {
        if (sections_[index].pages.contains(id)) {
            sections_[index].current = static_cast<int>(sections_[index].pages.indexOf(id));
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
    const Section& section = sections_[index];
    {
        const QSignalBlocker quiet(pageTabs_);
        while (pageTabs_->count() > 0)
            pageTabs_->removeTab(0);
        for (const QString& id : section.pages)
            pageTabs_->setTabToolTip(pageTabs_->addTab(describePage(id).first), describePage(id).second);
        pageTabs_->setCurrentIndex(section.current);
    }
    pageTabs_->setVisible(section.pages.size() > 1);
    inspector_->setVisible(section.inspects);
    showPage(section.current);
}

void Workspace::showPage(int index) {
    sections_[sectionTabs_->currentIndex()].current = index;
    Page*& page = built_[currentId()];
    if (page == nullptr) {
        page = build(currentId());
        page->setObjectName(currentId());
        stack_->addWidget(page);
    }
    stack_->setCurrentWidget(page);
}

Page* Workspace::build(const QString& id) {
    if (id == "events")
        return new EventsPage(exporter_);
    if (id == "review")
        return new ReviewPage(exporter_);
    if (id == "checks")
        return new ChecksPage(exporter_);
    if (id == "exhibits")
        return new ExhibitsPage(exporter_);
    if (id != "lessons")
        return new SheetPage(exporter_, sheetKind(id));
    auto* page = new LessonsPage(exporter_);
    connect(page, &LessonsPage::lessonWanted, this, &Workspace::lessonWanted);
    return page;
}

}  // namespace gw
