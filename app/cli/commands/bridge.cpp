#include "dropoff/studies/bridge.h"
#include "cli/study.h"
#include "pages/sheets/sheets.h"

namespace gw::cli {

Command bridgeCommand() {
    return {"bridge", Text::tr("Split the gap in theta between two scenarios among their differences"),
            studyOptions({{"--from", Text::tr("The scenario to start from")},
                          {"--to", Text::tr("The scenario to end at")},
                          {"--from-preset", Text::tr("The preset to start from")},
                          {"--to-preset", Text::tr("The preset to end at")}}),
            [](const Call& call) {
                Study study(call);
                Scenario scenario = study.scenario();
                for (const QString end : {"from", "to"}) {
                    if (call.has("--" + end) && call.has("--" + end + "-preset"))
                        throw SettingError(Text::tr("Give --%1 or --%1-preset, not both.").arg(end));
                    if (call.has("--" + end) || call.has("--" + end + "-preset"))
                        scenario.set("compare_" + end, call.has("--" + end)
                                                           ? call.value("--" + end)
                                                           : "preset:" + call.value("--" + end + "-preset"));
                }
                study.project = study.project.withScenario(scenario);
                // Flags override both ends, as they override a preset anywhere else.
                auto [from, to] = comparedScenarios(study.project);
                const QStringList keys = study.keysSet + QStringList(study.models.size(), "model") +
                                         QStringList(study.estimators.size(), "estimator");
                for (const QString& key : keys)
                    for (NamedScenario* end : {&from, &to})
                        end->scenario.set(key, scenario.value(key));
                if (!call.has("--json")) {
                    Sheet sheet = bridgeBetween({.project = study.project, .progress = terminalProgress()}, from, to);
                    sheet.tables.pop_back();  // thousands of events
                    printTables(sheet.tables);
                    return 0;
                }
                const Bridge found = bridge(study.project.events(), from.scenario, to.scenario, terminalProgress());
                notify(found.notices);
                QJsonArray steps;
                for (const auto& [setting, change, lacksData] : found.steps)
                    steps.append(QJsonObject{{"setting", setting->key},
                                             {"change", change},
                                             {"lacks_data", lacksData},
                                             {"from", setting->toJson(from.scenario.value(setting->key))},
                                             {"to", setting->toJson(to.scenario.value(setting->key))}});
                QJsonObject json = study.json(Sample(study.project.events(), from.scenario));
                json["from_theta"] = found.from.requireTheta().value;
                json["to_theta"] = found.to.requireTheta().value;
                json["to_n"] = static_cast<qint64>(found.to.events);
                json["exact"] = found.exact;
                json["steps"] = steps;
                print(json);
                return 0;
            }};
}

}  // namespace gw::cli
