#include "dropoff/estimate_settings.h"

#include "dropoff/method_settings.h"
#include "dropoff/rules/rule.h"

namespace gw {

const Settings& estimateSettings() {
    static const Settings settings = [] {
        Settings all;
        for (const Rule& rule : sampleRules())
            all.insert(all.end(), rule.settings.begin(), rule.settings.end());
        all.insert(all.end(), methodSettings().begin(), methodSettings().end());
        return all;
    }();
    return settings;
}

Settings differences(const Scenario& a, const Scenario& b) {
    Settings result = estimateSettings();
    std::erase_if(result, [&](const Setting* setting) { return a.value(*setting) == b.value(*setting); });
    return result;
}

}  // namespace gw
