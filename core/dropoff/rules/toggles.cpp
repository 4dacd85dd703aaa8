#include "dropoff/rules/toggles.h"

#include <algorithm>

namespace gw {

bool Toggle::isOn(const Scenario& scenario) const {
    return !rule->isOptional() || std::ranges::any_of(settings, [&](const Setting* setting) {
        return setting->off && scenario.value(*setting) != *setting->off;
    });
}

Scenario Toggle::switched(Scenario scenario, bool on) const {
    for (const Setting* setting : settings)
        if (const std::optional<Value>& value = on ? setting->on : setting->off)
            scenario.set(*setting, *value);
    return scenario;
}

const std::vector<Toggle>& toggles() {
    static const std::vector<Toggle> all = [] {
        std::vector<Toggle> list;
        for (const Rule& rule : sampleRules()) {
            if (!rule.selectsOnOutcome)
                list.push_back({rule.id, rule.label, rule.help, &rule, rule.settings});
            for (const Setting* setting : rule.selectsOnOutcome ? rule.settings : Settings())
                list.push_back({setting == rule.settings.front() ? rule.id : setting->key,
                                setting->label,
                                setting->help,
                                &rule,
                                {setting}});
        }
        return list;
    }();
    return all;
}

}  // namespace gw
