#include "dropoff/studies/stability.h"
#include "cli/study.h"
#include "report/results_json.h"

namespace gw::cli {

Command stabilityCommand() {
    return {"stability", Text::tr("Remove the most influential events, refit, and repeat"),
            studyOptions(
                {settingOption("--method", *key::stabilityMethod), settingOption("--steps", *key::stabilitySteps)}),
            [](const Call& call) {
                const Study study(call);
                if (!call.has("--json"))
                    return study.show(page::stability(), false);
                const Sample sample = study.sample();
                const Scenario& scenario = study.scenario();
                const Stability found =
                    stability(sample.events(), Method(sample.source(), scenario),
                              {.removal = scenario[key::stabilityMethod], .steps = scenario[key::stabilitySteps]},
                              terminalProgress());
                QJsonArray steps;
                for (const StabilityStep& step : found.steps) {
                    QJsonArray removed;
                    for (const Event* event : step.removed)
                        removed.append(event->name());
                    QJsonObject entry = fitJson(step.estimate);
                    entry["step"] = steps.size();
                    entry["removed"] = removed;
                    steps.append(entry);
                }
                QJsonObject json = study.json(sample, found.steps.front().estimate);
                json["steps"] = steps;
                putCell(json, "stopped", cellOf(found.stopped));
                if (!found.stopped.isEmpty())
                    notify({found.stopped});
                print(json);
                return 0;
            }};
}

}  // namespace gw::cli
