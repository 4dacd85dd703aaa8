#include "dropoff/rules/rule.h"

namespace gw {

Rule securityRule() {
    const QString label = Text::tr("Ordinary shares");
    const QString help =
        Text::tr("Removes trusts, stapled securities, funds and foreign listings, whose payments are taxed "
                 "differently. SFG and the ERA use ordinary shares only.");
    return {.id = "security",
            .label = label,
            .help = help,
            .settings = {ruleSwitch("ordinary_only", label, help)},
            .needs = columns({"security_type"}),
            .apply = [](Selection& selection, const Scenario&) {
                selection.countBlank([](const Event& event) { return event.securityType == SecurityType::Unknown; });
                selection.removeIf([](const Event& event) { return event.securityType > SecurityType::Ordinary; });
            }};
}

}  // namespace gw
