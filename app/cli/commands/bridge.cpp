#include "dropoff/studies/bridge.h"

#include "base/error.h"
#include "cli/study.h"
#include "pages/challenge/bridge.h"

namespace gw::cli {

Command bridgeCommand() {
    return {
        "bridge", Text::tr("Split the gap in theta between two scenarios among their differences"),
        studyOptions({{"--from", Text::tr("The scenario to start from")},
                      {"--to", Text::tr("The scenario to end at")},
                      {"--from-preset", Text::tr("The preset to start from")},
                      {"--to-preset", Text::tr("The preset to end at")}}),
        [](const Call& call) {
            Study study(call);
            Scenario scenario = study.scenario();
            for (const auto& [end, key] : {std::pair(QString("from"), &key::compareFrom), {"to", &key::compareTo}}) {
                if (call.has("--" + end) && call.has("--" + end + "-preset"))
                    throw SettingError(Text::tr("Give --%1 or --%1-preset, not both.").arg(end));
                if (call.has("--" + end) || call.has("--" + end + "-preset"))
                    scenario.set(*key, call.has("--" + end) ? call.value("--" + end)
                                                            : "preset:" + call.value("--" + end + "-preset"));
            }
            study.project = study.project.withScenario(scenario);
            // Flags override both ends, as they override a preset anywhere else.
            auto [from, to] = comparedScenarios(study.project);
            Settings given = study.settingsSet;
            if (!study.models.empty())
                given.push_back(key::model);
            if (!study.estimators.empty())
                given.push_back(key::estimator);
            for (const Setting* setting : given)
                for (NamedScenario* end : {&from, &to})
                    end->scenario.set(*setting, scenario.value(*setting));
            if (!call.has("--json")) {
                const Sheet sheet = bridgeBetween({.project = study.project, .progress = terminalProgress()}, from, to);
                // The table of events is left out, as it can have thousands of rows.
                printTables({sheet.table("bridge"), sheet.table("results")});
                return 0;
            }
            const Bridge found = bridge(study.project.events(), from.scenario, to.scenario, terminalProgress());
            notify(found.notices);
            QJsonArray steps;
            for (const auto& [setting, change, lacksData] : found.steps)
                steps.append(QJsonObject{{"setting", setting->key},
                                         {"change", change},
                                         {"lacks_data", lacksData},
                                         {"from", setting->toJson(from.scenario.value(*setting))},
                                         {"to", setting->toJson(to.scenario.value(*setting))}});
            QJsonObject json = study.json(*study.project.withScenario(from.scenario).sample());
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
