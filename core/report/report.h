#pragma once

#include "pages/live_fields.h"
#include "report/document.h"
#include "report/scenario_accuracy.h"

namespace gw {

/// The project's outline, or the standard one, with every section and every pinned exhibit in it once.
/// Throws SettingError for an unknown section.
[[nodiscard]] std::vector<OutlineItem> outlineItems(const Project& project);

/// The project with only the scenarios that the outline chooses, and the reported one current.
[[nodiscard]] Project reportedProject(Project project);

/// The project with an outline of its pinned exhibits alone. Throws Unavailable if it has none.
[[nodiscard]] Project pinnedOnly(Project project);

/// A pinned exhibit as it is printed.
struct ShownExhibit {
    QString staleness;
    HeadlineNumbers numbers;
};

/// The slow parts of a report. They hold while the project's data, scenarios and inputs do, so a preview keeps them.
struct ReportDraft {
    std::map<QString, Blocks> sections;
    std::map<QString, ScenarioAccuracy> accuracy;  ///< by the name of each scenario that the report shows
    std::map<QString, ShownExhibit> pinned;        ///< where absent, it is judged from the project
    QString version;                               ///< of the program, if not this one
};

/// It states facts and gives no opinion. What the data cannot support is replaced by the reason. `draft` supplies the
/// sections that it has, and receives the rest.
[[nodiscard]] Report buildReport(const Project& project, ReportDraft& draft, const Progress& progress = {});
[[nodiscard]] Report buildReport(const Project& project, const Progress& progress = {});

/// By which text refers to it.
[[nodiscard]] inline QString exhibitKey(const PinnedExhibit& pinned) {
    return "pinned-" + pinned.id;
}

}  // namespace gw
