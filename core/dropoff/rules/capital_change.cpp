#include "dropoff/rules/rule.h"

#include <cmath>

namespace gw {

Rule capitalChangeRule() {
    const QString label = Text::tr("No capital change");
    const QString help =
        Text::tr("Removes events within five trading days of a split, bonus or rights issue, which moves the "
                 "price for other reasons. Every preset does this.");
    return {.id = "capital_change",
            .label = label,
            .help = help,
            .settings = {ruleSwitch("drop_capital_changes", label, help)},
            .needs = columns({"capital_change"}),
            .apply = [](Selection& selection, const Scenario&) {
                selection.countBlank([](const Event& event) { return std::isnan(event.capitalChange); });
                selection.removeIf([](const Event& event) { return event.capitalChange == 1; });
            }};
}

}  // namespace gw
