#include "dropoff/rules/size.h"

#include "dropoff/rules/rule.h"
#include "events/column_keys.h"
#include "table/citation.h"

namespace gw {

namespace key {

const Key<double> minSizePct("min_size_pct", [] {
    return Declaration<double>{.label = Text::tr("Minimum size"),
                               .help =
                                   Text::tr("The smallest market cap kept, as a percentage of the index's. 0 is off."),
                               .fallback = 0.03,
                               .maximum = 100,
                               .decimals = 3,
                               .step = 0.01,
                               .unit = "%",
                               .off = 0,
                               .on = 0.03,
                               .tried = {0, 0.01, 0.03, 0.1}};
});

}  // namespace key

Rule sizeRule() {
    return {.id = "size",
            .label = Text::tr("Size ≥"),
            .help =
                cited(Text::tr("Removes small firms, whose prices are noisy and often stale. SFG, the ERA study, and "
                               "Beggs and Skeels all remove firms worth less than 0.03% of the All Ordinaries index."),
                      "SFG 2011, paragraph 5; Vo, Gellard and Mero 2013, section IV(v); Beggs and Skeels 2006, as "
                      "reported in Vo, Gellard and Mero 2013, section IV(i)"),
            .settings = {key::minSizePct},
            .needs = columns({column::marketCap, column::indexMarketCap}),
            .apply = [](Selection& selection, const Scenario& scenario) {
                const double minimum = scenario[key::minSizePct];
                selection.removeIf(
                    [=](const Event& event) { return 100 * event.marketCap / event.indexMarketCap < minimum; });
            }};
}

}  // namespace gw
