#include "dropoff/rules/security.h"

#include "dropoff/rules/rule.h"
#include "events/column_keys.h"
#include "table/citation.h"

namespace gw {

namespace key {

const Key<bool> ordinaryOnly("ordinary_only", [] {
    return ruleSwitch(Text::tr("Ordinary shares"),
                      cited(Text::tr("Removes trusts, stapled securities, funds and foreign listings, whose payments "
                                     "are taxed differently. The ERA study keeps only ordinary shares. SFG 2011 keeps "
                                     "trusts too, unless they are stapled or are exchange-traded funds."),
                            "Vo, Gellard and Mero 2013, section IV(v); SFG 2011, paragraphs 5 and 110"));
});

const Key<bool> keepTrusts("keep_trusts", [] {
    return Declaration<bool>{.label = Text::tr("Keep trusts"),
                             .help =
                                 cited(Text::tr("Keeps trusts beside ordinary shares. They pay many of the unfranked "
                                                "dividends that identify theta. The data of SFG 2011 include trusts."),
                                       "SFG 2011, paragraph 110"),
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
