#include "report/report.h"

#include "cli/study.h"
#include "render/document_layout.h"

#include <QJsonArray>
#include <QJsonObject>

#include <algorithm>

namespace gw::cli {

namespace {

int writeReport(const Call& call) {
    Study study(call, /*lists=*/true);
    const Sample sample = study.sample();
    if (call.has("--pinned-only"))
        study.project = pinnedOnly(study.project);
    IllustratedReport illustrated{buildReport(study.project, terminalProgress())};
    QStringList attention;
    for (const Attention& item : illustrated.report.attention)
        attention.append(item.text);
    for (const QString& text : attention)
        if (!openWarnings(study.checks).contains(text))
            notify({text});
    while (illustrated.recordNext(study.project.style)) {
    }
    const QString digest = writeReportFolder(std::move(illustrated), study.project, !call.has("--no-data"),
                                             call.value("--out"), terminalProgress());
    if (call.has("--json")) {
        QJsonObject json = study.json(sample);
        json["digest"] = digest;
        json["attention"] = QJsonArray::fromStringList(attention);
        print(json);
    }
    return 0;
}

}  // namespace

Command reportCommand() {
    std::vector<Option> options{
        {.name = "--out", .help = Text::tr("The folder to write to"), .required = true},
        {"--no-data", Text::tr("Leave the events out of the bundle, as a licence may require"), Option::Takes::Nothing},
        {"--pinned-only", Text::tr("Only the project's pinned exhibits"), Option::Takes::Nothing}};
    std::ranges::move(outlineOptions(), std::back_inserter(options));
    return {"report", Text::tr("Write the report, its tables and figures, and a replication bundle"),
            studyOptions(options), writeReport};
}

}  // namespace gw::cli
