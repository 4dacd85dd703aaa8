#include "cli/study.h"
#include "dropoff/studies/residuals.h"

namespace gw::cli {

Command portfoliosCommand() {
    return {"portfolios", Text::tr("Residual SD in 20 portfolios, with a Breusch-Pagan test"),
            studyOptions({settingOption("--by", "portfolios_by")}), [](const Call& call) {
                Study study(call);
                Scenario scenario = study.scenario();
                if (!study.models.isEmpty())
                    scenario.set("portfolio_model", QString("headline"));
                if (!study.estimators.isEmpty())
                    scenario.set("portfolio_estimator", QString("headline"));
                study.project = study.project.withScenario(scenario);
                if (!call.has("--json"))
                    return study.show("portfolios", false);
                if (call.has("--by") && scenario.list("portfolios_by").size() > 1)
                    throw SettingError(Text::tr("This command takes one value for --%1.").arg("by"));

                const Sample sample = study.sample();
                const Residuals residuals(sample.events(), portfolioMethod(sample.source(), scenario),
                                          terminalProgress());
                const QString by = scenario.list("portfolios_by").front();
                const Portfolios found = portfolios(sample.events(), residuals, by);
                QJsonArray groups;
                for (const Portfolio& group : found.groups)
                    groups.append(QJsonObject{{"n", static_cast<qint64>(group.events)},
                                              {"sd", group.sd},
                                              {"from", group.low},
                                              {"to", group.high}});
                QJsonObject json = study.json(sample, residuals.estimate);
                json["by"] = by;
                json["portfolios"] = groups;
                if (found.breuschPagan)
                    json["breusch_pagan"] =
                        QJsonObject{{"statistic", found.breuschPagan->statistic}, {"p", found.breuschPagan->pValue}};
                print(json);
                return 0;
            }};
}

}  // namespace gw::cli
