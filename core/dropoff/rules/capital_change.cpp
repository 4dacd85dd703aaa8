#include "dropoff/rules/capital_change.h"

#include "dropoff/rules/rule.h"

#include <cmath>

namespace gw {

namespace key {

const Key<bool> dropCapitalChanges("drop_capital_changes", [] {
    return ruleSwitch(
        Text::tr("No capital change"),
        Text::tr("Removes events within five trading days of a split, bonus or rights issue, which moves the "
                 "price for other reasons. Every preset does this."));
});

}  // namespace key

Rule capitalChangeRule() {
    return {.id = "capital_change",
            .label = key::dropCapitalChanges->label,
            .help = key::dropCapitalChanges->help,
            .settings = {key::dropCapitalChanges},
            .needs = columns({"capital_change"}),
            .apply = [](Selection& selection, const Scenario&) {
                selection.countBlank([](const Event& event) { return std::isnan(event.capitalChange); });
                selection.removeIf([](const Event& event) { return event.capitalChange == 1; });
            }};
}

}  // namespace gw
