#include "dropoff/rules/rule.h"

namespace gw {

Rule sizeRule() {
    return {.id = "size",
            .label = Text::tr("Size ≥"),
            .help = Text::tr(
                "Removes small firms, whose prices are noisy and often stale. SFG, the ERA and Beggs and Skeels "
                "require 0.03% of the index's market cap."),
            .settings = {{.key = "min_size_pct",
                          .label = Text::tr("Minimum size"),
                          .help = Text::tr("The smallest market cap kept, as a percentage of the index's. 0 is off."),
                          .type = Setting::Type::Number,
                          .fallback = 0.03,
                          .maximum = 100,
                          .decimals = 3,
                          .step = 0.01,
                          .unit = "%",
                          .off = 0.0,
                          .on = 0.03}},
            .needs = columns({"market_cap", "index_market_cap"}),
            .apply = [](Selection& selection, const Scenario& scenario) {
                const double minimum = scenario.number("min_size_pct");
                selection.removeIf(
                    [=](const Event& event) { return 100 * event.marketCap / event.indexMarketCap < minimum; });
            }};
}

}  // namespace gw
