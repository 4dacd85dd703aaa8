#include "base/text.h"
#include "cli/study.h"
#include "pages/challenge/accuracy.h"
#include "pages/challenge/resample.h"

namespace gw::cli {

Command calibrateCommand() {
    return {
        "calibrate", Text::tr("Plant a known theta many times, and measure each method's bias, spread and coverage"),
        studyOptions({settingOption("--draws", *key::draws)}), [](const Call& call) {
            Study study(call, /*lists=*/true);
            // Unlike the page, it fits only the scenario's own model unless others are asked for.
            if (!study.wasSet(key::accuracyModels))
                study.project = study.project.withScenario(study.scenario().with(
                    key::accuracyModels, study.models.empty() ? Models{study.scenario()[key::model]} : study.models));
            return study.show(page::calibration(), call.has("--json"));
        }};
}

}  // namespace gw::cli
