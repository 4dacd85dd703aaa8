#include "dropoff/rules/security.h"

#include "dropoff/rules/rule.h"
#include "events/column_keys.h"

namespace gw {

namespace key {

const Key<bool> ordinaryOnly("ordinary_only", [] {
    return ruleSwitch(
        Text::tr("Ordinary shares"),
        Text::tr("Removes trusts, stapled securities, funds and foreign listings, whose payments are taxed "
                 "differently. The ERA uses ordinary shares only; SFG keeps trusts too."));
});

const Key<bool> keepTrusts("keep_trusts", [] {
    return Declaration<bool>{.label = Text::tr("Keep trusts"),
                             .help = Text::tr("Keeps trusts beside ordinary shares, as SFG does. They pay many of the "
                                              "unfranked dividends that identify theta."),
                             .tried = {false, true}};
});

}  // namespace key

Rule securityRule() {
    return {.id = "security",
            .label = key::ordinaryOnly->label,
            .help = key::ordinaryOnly->help,
            .settings = {key::ordinaryOnly, key::keepTrusts},
            .needs = columns({column::securityType}),
            .apply = [](Selection& selection, const Scenario& scenario) {
                selection.countBlank([](const Event& event) { return event.securityType == SecurityType::Unknown; });
                selection.removeIf([trusts = scenario[key::keepTrusts]](const Event& event) {
                    return event.securityType > SecurityType::Ordinary &&
                           !(trusts && event.securityType == SecurityType::Trust);
                });
            }};
}

}  // namespace gw
