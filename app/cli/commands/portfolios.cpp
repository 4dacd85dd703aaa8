#include "pages/estimate/portfolios.h"

#include "base/error.h"
#include "cli/study.h"
#include "dropoff/results_json.h"
#include "dropoff/studies/residuals.h"

namespace gw::cli {

Command portfoliosCommand() {
    return {"portfolios", Text::tr("Residual SD in 20 portfolios, with tests of a trend"),
            studyOptions({settingOption("--by", *key::portfoliosBy)}), [](const Call& call) {
                Study study(call);
                Scenario scenario = study.scenario();
                if (!study.models.empty())
                    scenario.set(key::portfolioModel, std::nullopt);
                if (!study.estimators.empty())
                    scenario.set(key::portfolioEstimator, nullptr);
                study.project = study.project.withScenario(scenario);
                if (!call.has("--json"))
                    return study.show(page::portfolios(), /*asJson=*/false);
                if (call.has("--by") && scenario[key::portfoliosBy].size() > 1)
                    throw SettingError(Text::tr("This command takes one value for --%1.").arg("by"));

                const Sample sample = study.sample();
                const Residuals residuals(sample.events(), portfolioMethod(sample.source(), scenario),
                                          terminalProgress());
                const Ranking by = scenario[key::portfoliosBy].front();
                const Portfolios found = portfolios(sample.events(), residuals, by);
                QJsonArray groups;
                for (const Portfolio& group : found.groups)
                    groups.append(QJsonObject{{"n", static_cast<qint64>(group.events)},
                                              {"sd", group.sd.value},
                                              {"robust_sd", group.robust.value},
                                              {"from", group.low},
                                              {"to", group.high}});
                QJsonObject json = study.json(sample, residuals.estimate);
                json["by"] = key::portfoliosBy.idOf({by});
                json["portfolios"] = groups;
                if (found.trend) {
                    QJsonObject trend{{"rho", found.trend->rho}, {"p", found.trend->p}};
                    putCell(trend, "p_clustered", cellOf(found.trend->clusteredP.value_or(missing)));
                    json["trend"] = trend;
                }
                if (found.breuschPagan)
                    json["breusch_pagan"] =
                        QJsonObject{{"statistic", found.breuschPagan->statistic}, {"p", found.breuschPagan->pValue}};
                print(json);
                return 0;
            }};
}

}  // namespace gw::cli
