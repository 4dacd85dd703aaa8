#include "dropoff/studies/stability.h"

#include "cli/study.h"
#include "dropoff/results_json.h"
#include "dropoff/studies/conventions.h"

#include <QJsonArray>
#include <QJsonObject>

namespace gw::cli {

namespace {

QJsonArray stepsJson(const Stability& study) {
    QJsonArray steps;
    for (const StabilityStep& step : study.steps) {
        QJsonArray removed;
        for (const Event* event : step.removed)
            removed.append(event->name());
        QJsonObject entry = fitJson(step.estimate);
        entry["step"] = steps.size();
        entry["removed"] = removed;
        steps.append(entry);
    }
    return steps;
}

}  // namespace

Command stabilityCommand() {
    return {"stability", Text::tr("Remove the most influential events, refit, and repeat"),
            studyOptions(
                {settingOption("--method", *key::stabilityMethod), settingOption("--steps", *key::stabilitySteps)}),
            [](const Call& call) {
                const Study study(call);
                if (!call.has("--json"))
                    return study.show(page::stability(), /*asJson=*/false);
                const Sample sample = study.sample();
                const Scenario& scenario = study.scenario();
                QJsonObject json;
                for (const Estimator* estimator : studyEstimators(scenario)) {
                    const Stability found =
                        stability(sample.events(), Method(sample.source(), scenario.with(key::estimator, estimator)),
                                  {.removal = scenario[key::stabilityMethod], .steps = scenario[key::stabilitySteps]},
                                  terminalProgress());
                    const bool first = json.isEmpty();
                    if (first) {
                        json = study.json(sample, found.steps.front().estimate);
                        putCell(json, "stopped", cellOf(found.stopped));
                    }
                    json[first ? "steps" : "steps_headline"] = stepsJson(found);
                    if (!found.stopped.isEmpty())
                        notify({found.stopped});
                }
                print(json);
                return 0;
            }};
}

}  // namespace gw::cli
