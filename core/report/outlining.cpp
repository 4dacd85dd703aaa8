#include "base/error.h"
#include "base/text.h"
#include "report/report.h"
#include "report/sections/section.h"

#include <algorithm>

namespace gw {

std::vector<OutlineItem> outlineItems(const Project& project) {
    using Kind = OutlineItem::Kind;
    const auto place = [](std::vector<OutlineItem>& items, Kind kind, const QString& id) {
        return std::ranges::find_if(items, [&](const OutlineItem& item) { return item.kind == kind && item.id == id; });
    };
    std::vector<OutlineItem> items;
    for (const OutlineItem& item : project.outline.items) {
        if (item.kind == Kind::Section)
            (void)reportSection(item.id);
        const bool gone =
            item.kind == Kind::Exhibit && std::ranges::count(project.exhibits, item.id, &PinnedExhibit::id) == 0;
        if (item.kind > Kind::Exhibit || (!gone && place(items, item.kind, item.id) == items.end()))
            items.push_back(item);
    }
    // A section that a saved outline does not know stays out of its report.
    for (const ReportSection& section : reportSections())
        if (place(items, Kind::Section, section.id) == items.end())
            items.push_back(
                {.id = section.id,
                 .included = (section.standard || (section.id == comparisonSection && project.otherStudy)) &&
                             project.outline.items.empty()});
    auto next = place(items, Kind::Section, "exhibits") - items.begin() + 1;
    while (next < std::ssize(items) && items[next].kind != Kind::Section)
        ++next;
    for (const PinnedExhibit& pinned : project.exhibits)
        if (place(items, Kind::Exhibit, pinned.id) == items.end())
            items.insert(items.begin() + next++, {Kind::Exhibit, pinned.id});
    return items;
}

Project reportedProject(Project project) {
    const QString name = project.outline.scenario.isEmpty() ? project.current().name : project.outline.scenario;
    for (const QString& chosen : project.outline.compared + QStringList{name})
        project.select(chosen);  // which throws if there is none
    std::erase_if(project.scenarios, [&](const NamedScenario& named) {
        return named.name != name && !project.outline.compared.contains(named.name);
    });
    project.select(name);
    if (project.find(project.baseline) == nullptr)
        project.baseline.clear();
    return project;
}

Project pinnedOnly(Project project) {
    if (project.exhibits.empty())
        throw Unavailable(Text::tr("No exhibits are pinned. Pin some, or write the standard report."));
    project.outline.items = {{.id = "exhibits", .included = false}};
    return project;
}

}  // namespace gw
