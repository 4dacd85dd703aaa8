#include "cli/study.h"
#include "project/project_file.h"

namespace gw::cli {

Command distributionRateCommand() {
    std::vector<Option> options = studyOptions({}, false);
    options.front().help = Text::tr("A table of tax statistics, or a project; without one, the published figures");
    return {
        "distribution-rate", Text::tr("The share of credits paid out, from tax statistics"), options, [](Call call) {
            if (const QString path = call.value("INPUT"); !path.isEmpty() && path != "demo" && !isProjectFile(path)) {
                call.given["--table"].append("tax_series=" + path);
                call.given.erase("INPUT");
            }
            return Study(call).show("distribution", call.has("--json"));
        }};
}

}  // namespace gw::cli
