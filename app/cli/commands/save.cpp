#include "cli/study.h"
#include "project/project_file.h"

#include <algorithm>

namespace gw::cli {

Command saveCommand() {
    std::vector<Option> options{{.name = "--out", .help = Text::tr("The .gamma file to write"), .required = true},
                                {"--name", Text::tr("Keep the settings as a scenario of this name")}};
    std::ranges::move(outlineOptions(), std::back_inserter(options));
    return {"save", Text::tr("Save the data, scenarios and results as one project file"), studyOptions(options),
            [](const Call& call) {
                const Study study(call);
                const ProjectLock lock(call.value("--out"));
                saveProject(study.project, call.value("--out"), terminalProgress());
                if (call.has("--json"))
                    print(study.json(study.sample()));
                return 0;
            }};
}

}  // namespace gw::cli
