#include "pages/challenge/resample.h"

#include "cli/study.h"
#include "dropoff/studies/conventions.h"
#include "dropoff/studies/resampling.h"

#include <QJsonArray>
#include <QJsonObject>

namespace gw::cli {

namespace {

QJsonObject withDraws(QJsonObject json, const Resampling& found) {
    json["draws"] = static_cast<qint64>(found.theta.values.size());
    for (const auto& [key, d] :
         {std::pair("theta", std::optional(found.theta)), {"cash", found.cash}, {"package", found.package}})
        if (d)
            json[key] = QJsonObject{{"mean", d->summary.mean},
                                    {"sd", d->summary.sd.value_or(0)},
                                    {"min", d->summary.minimum},
                                    {"max", d->summary.maximum},
                                    {"p05", d->p05},
                                    {"p95", d->p95}};
    if (found.interval)
        json["theta_interval"] = QJsonObject{{"low", found.interval->low}, {"high", found.interval->high}};
    json["warnings"] = QJsonArray::fromStringList(found.warnings);
    return json;
}

}  // namespace

Command resampleCommand() {
    return {"resample", Text::tr("Refit many randomly thinned or bootstrapped samples"),
            studyOptions({settingOption("--method", *key::resampleMethod), settingOption("--draws", *key::draws)}),
            [](const Call& call) {
                const Study study(call);
                if (!call.has("--json"))
                    return study.show(page::resample(), /*asJson=*/false);
                const Sample sample = study.sample();
                QJsonObject json;
                for (const Estimator* estimator : studyEstimators(study.scenario())) {
                    const Resampling found =
                        resample(sample, Method(sample.source(), study.scenario().with(key::estimator, estimator)),
                                 resampleOptions(study.scenario()), terminalProgress());
                    notify(found.warnings);
                    if (json.isEmpty())
                        json = withDraws(study.json(sample, found.whole), found);
                    else
                        json["headline"] = withDraws({{"estimator", estimator->id}}, found);
                }
                print(json);
                return 0;
            }};
}

}  // namespace gw::cli
