#include "base/files.h"
#include "base/text.h"
#include "cli/study.h"
#include "report/report.h"
#include "report/sections/section.h"

#include <QJsonObject>

namespace gw::cli {

std::vector<Option> outlineOptions() {
    QStringList ids;
    for (const ReportSection& section : reportSections())
        ids.append(section.id);
    return {{"--outline", Text::tr("A JSON file of the report's outline")},
            {"--with", Text::tr("A section to tick: %1").arg(ids.join(", ")), Option::Takes::OneEachTime},
            {"--without", Text::tr("A section to untick"), Option::Takes::OneEachTime},
            {"--compare", Text::tr("A scenario to set beside the reported one"), Option::Takes::OneEachTime},
            {"--word-styles", Text::tr("A Word file whose styles the report takes")}};
}

void applyOutlineOptions(Project& project, const Call& call) {
    Outline& outline = project.outline;
    if (call.has("--outline"))
        outline = Outline::fromJson(readJsonFile(call.value("--outline")));
    if (call.has("--word-styles"))
        outline.word = WordStyles::from(call.value("--word-styles"));
    outline.compared += call.values("--compare");
    for (const auto& [flag, included] : {std::pair("--with", true), {"--without", false}}) {
        for (const QString& id : call.values(flag).join(u',').split(u',', Qt::SkipEmptyParts)) {
            outline.items = outlineItems(project);
            for (OutlineItem& item : outline.items)
                if (item.kind == OutlineItem::Kind::Section && item.id == reportSection(id).id)
                    item.included = included;
        }
    }
    // Building the outline throws if the options name something that the project lacks.
    (void)outlineItems(reportedProject(project));
}

}  // namespace gw::cli
