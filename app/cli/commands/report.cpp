#include "cli/study.h"
#include "render/document_layout.h"

namespace gw::cli {

Command reportCommand() {
    return {"report", Text::tr("Write the report, its tables and figures, and a replication bundle"),
            studyOptions({{.name = "--out", .help = Text::tr("The folder to write to"), .required = true},
                          {"--no-data", Text::tr("Leave the events out of the bundle, as a licence may require"),
                           Option::Takes::Nothing},
                          {"--pinned-only", Text::tr("Only the project's pinned exhibits"), Option::Takes::Nothing}}),
            [](const Call& call) {
                const Study study(call, true);
                const Sample sample = study.sample();
                IllustratedReport illustrated{buildReport(
                    study.project, call.has("--pinned-only") ? ReportContents::PinnedOnly : ReportContents::Standard,
                    terminalProgress())};
                while (illustrated.recordNext(study.project.style)) {
                }
                writeReportFolder(illustrated, study.project, !call.has("--no-data"), call.value("--out"),
                                  terminalProgress());
                if (call.has("--json"))
                    print(study.json(sample));
                return 0;
            }};
}

}  // namespace gw::cli
