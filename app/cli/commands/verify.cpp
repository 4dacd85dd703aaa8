#include "cli/study.h"
#include "project/exchange.h"
#include "project/project_file.h"
#include "report/bundle.h"

namespace gw::cli {

Command verifyCommand() {
    std::vector<Option> options{
        {.name = "FILE", .help = Text::tr("A project or a replication bundle"), .required = true},
        {"--data", Text::tr("The events, for a bundle made without them")},
        jsonOption()};
    std::ranges::move(importOptions(), std::back_inserter(options));
    return {
        "verify", Text::tr("Recompute a project or a bundle, and compare"), options, [](const Call& call) {
            const QString path = call.value("FILE");
            QStringList found;
            QStringList remarks;
            if (isProjectFile(path)) {
                const SavedProject saved = openProject(path, terminalProgress());
                found = discrepancies(saved.project, saved.results, terminalProgress());
            } else {
                const SharedDataset data =
                    call.has("--data")
                        ? openInput(call.values("--data"), mappingFor(call, "events", {"events"})).project.sharedData()
                        : nullptr;
                found = verifyBundle({.path = path}, data, terminalProgress(), &remarks);
            }
            if (!remarks.isEmpty())
                remarks.prepend(Text::tr("The bundle was checked by the sample rules of the version that wrote it. "
                                         "Those have since been corrected."));
            notify(found + remarks);
            if (call.has("--json"))
                print(QJsonObject{{"verified", found.isEmpty()},
                                  {"differences", QJsonArray::fromStringList(found)},
                                  {"notices", QJsonArray::fromStringList(remarks)}});
            else if (found.isEmpty())
                print(Text::tr("Verified: every hash matches, and every stored result recomputes.") + u'\n');
            return found.isEmpty() ? 0 : 1;
        }};
}

}  // namespace gw::cli
