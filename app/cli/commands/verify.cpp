#include "bundle/bundle.h"
#include "cli/study.h"
#include "project/exchange.h"
#include "project/project_file.h"

#include <QJsonObject>

namespace gw::cli {

namespace {

Verification verified(const Call& call) {
    const QString path = call.value("FILE");
    if (isProjectFile(path)) {
        const SavedProject saved = openProject(path, terminalProgress());
        return {.differences = discrepancies(saved.project, saved.results, terminalProgress()),
                .checked = {Text::tr("The checksum of every table."),
                            Text::tr("The headline of each scenario, recomputed from the events.")}};
    }
    const SharedDataset data =
        call.has("--data")
            ? openInput(call.values("--data"), mappingFor(call, "events", {"events"})).project.sharedData()
            : nullptr;
    return verifyBundle({.path = path}, data, terminalProgress());
}

int verify(const Call& call) {
    const Verification found = verified(call);
    notify(found.differences + found.remarks);
    if (call.has("--json")) {
        print(receiptJson({.verification = found}));
    } else if (found.differences.isEmpty()) {
        print((QStringList{Text::tr("Verified. These were checked:")} + found.checked).join("\n  ") + u'\n');
        if (!found.digest.isEmpty())
            print(Text::tr("Digest %1").arg(found.digest) + u'\n' +
                  Text::tr("The bundle is a report's only if that report carries the same digest.") + u'\n');
    }
    return found.differences.isEmpty() ? 0 : 1;
}

}  // namespace

Command verifyCommand() {
    std::vector<Option> options{
        {.name = "FILE", .help = Text::tr("A project or a replication bundle"), .required = true},
        {"--data", Text::tr("The events, for a bundle made without them")},
        jsonOption()};
    std::ranges::move(importOptions(), std::back_inserter(options));
    return {"verify", Text::tr("Recompute a project or a bundle, and compare"), options, verify};
}

}  // namespace gw::cli
