#include "pages/setting_choices.h"

#include "base/text.h"
#include "dropoff/presets.h"
#include "gamma/value.h"
#include "pages/challenge/bridge.h"
#include "pages/challenge/groups.h"
#include "pages/estimate/grid.h"

namespace gw {

std::optional<std::vector<Choice>> choicesFor(const Setting& setting, const Project& project) {
    std::vector<Choice> choices;
    if (&setting == key::compareFrom || &setting == key::compareTo) {
        choices.push_back({{}, Text::tr("automatic")});
        for (const NamedScenario& named : project.scenarios)
            choices.push_back({named.name, named.name.left(40)});
        for (const Preset& preset : presets())
            choices.push_back({"preset:" + preset.id, Text::tr("Preset: %1").arg(preset.study)});
    } else if (&setting == key::groupBy || &setting == key::groupThenBy) {
        choices = splitChoices(*project.data().events);
        if (&setting == key::groupThenBy)
            choices.insert(choices.begin(), {{}, Text::tr("nothing")});
    } else if (&setting == key::gridBy) {
        choices = gridChoices(*project.data().events, project.scenario());
    } else if (&setting == key::ownershipRow) {
        choices.push_back({{}, Text::tr("typed value")});
        for (const std::vector<Cell>& record : project.assumptions.entries("ownership"))
            choices.push_back({exactText(record.front()), exactText(record.front())});
    } else {
        return std::nullopt;
    }
    return choices;
}

}  // namespace gw
