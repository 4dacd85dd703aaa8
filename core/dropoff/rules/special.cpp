#include "dropoff/rules/special.h"

#include "dropoff/rules/rule.h"
#include "events/column_keys.h"
#include "table/citation.h"

namespace gw {

namespace key {

const Key<Specials> specials("specials", [] {
    return treatments<Specials>(
        Text::tr("Special dividends"),
        cited(Text::tr("Removes one-off dividends, which can be very large. SFG keeps them, and Beggs and Skeels "
                       "remove them. The ERA study removes them unless they go ex together with an ordinary dividend."),
              "SFG 2011, paragraph 128; Beggs and Skeels 2006, as reported in Vo, Gellard and Mero 2013, section "
              "IV(i); Vo, Gellard and Mero 2013, section IV(v)"),
        {{Specials::Keep, "keep", Text::tr("keep")},
         {Specials::Drop, "drop", Text::tr("drop")},
         {Specials::DropAlone, "drop-alone", Text::tr("drop if alone")}});
});

}  // namespace key

Rule specialRule() {
    return {.id = "special",
            .label = Text::tr("Specials"),
            .help = key::specials->help,
            .settings = {key::specials},
            .needs = columns({column::dividendType}),
            .apply = [](Selection& selection, const Scenario& scenario) {
                const bool all = scenario[key::specials] == Specials::Drop;
                selection.countBlank([](const Event& event) { return event.dividendType == DividendType::Unknown; });
                selection.removeIf([=](const Event& event) {
                    return event.dividendType == DividendType::Special && (all || !event.hasOrdinaryPart);
                });
            }};
}

}  // namespace gw
