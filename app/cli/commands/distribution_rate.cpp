#include "cli/study.h"

namespace gw::cli {

Command distributionRateCommand() {
    std::vector<Option> options = studyOptions({}, /*inputRequired=*/false);
    options.front().help = Text::tr("A table of tax statistics, or a project; without one, the published figures");
    return {"distribution-rate", Text::tr("The share of credits paid out, from tax statistics"), options,
            [](Call call) {
                takeInputAsTable(call, "tax_series");
                return Study(call).show(page::distribution(), call.has("--json"));
            }};
}

}  // namespace gw::cli
