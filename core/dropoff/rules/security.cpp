#include "dropoff/rules/security.h"

#include "dropoff/rules/rule.h"

namespace gw {

namespace key {

const Key<bool> ordinaryOnly("ordinary_only", [] {
    return ruleSwitch(
        Text::tr("Ordinary shares"),
        Text::tr("Removes trusts, stapled securities, funds and foreign listings, whose payments are taxed "
                 "differently. SFG and the ERA use ordinary shares only."));
});

}  // namespace key

Rule securityRule() {
    return {.id = "security",
            .label = key::ordinaryOnly->label,
            .help = key::ordinaryOnly->help,
            .settings = {key::ordinaryOnly},
            .needs = columns({"security_type"}),
            .apply = [](Selection& selection, const Scenario&) {
                selection.countBlank([](const Event& event) { return event.securityType == SecurityType::Unknown; });
                selection.removeIf([](const Event& event) { return event.securityType > SecurityType::Ordinary; });
            }};
}

}  // namespace gw
