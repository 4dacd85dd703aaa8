#include "dropoff/rules/special.h"

#include "dropoff/rules/rule.h"
#include "events/column_keys.h"

namespace gw {

namespace key {

const Key<Specials> specials("specials", [] {
    return treatments<Specials>(
        Text::tr("Special dividends"),
        Text::tr("Removes one-off dividends, which can be very large. Beggs and Skeels drop them all; the ERA "
                 "spares those paid together with an ordinary dividend."),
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
