#include "dropoff/rules/penny.h"

#include "dropoff/rules/rule.h"
#include "table/citation.h"

namespace gw {

namespace key {

const Key<double> minDividend("min_dividend", [] {
    return Declaration<double>{.label = Text::tr("Minimum dividend"),
                               .help = Text::tr("The smallest dividend kept, in dollars."),
                               .maximum = 1000,
                               .decimals = 3,
                               .step = 0.005,
                               .off = 0,
                               .on = 0.01};
});

const Key<double> minPrice("min_price", [] {
    return Declaration<double>{.label = Text::tr("Minimum price"),
                               .help = Text::tr("The lowest cum price kept, in dollars."),
                               .maximum = 1000,
                               .decimals = 3,
                               .step = 0.1,
                               .off = 0,
                               .on = 0.2};
});

const Key<bool> dropZeroChange("drop_zero_change", [] {
    return Declaration<bool>{
        .label = Text::tr("Drop unchanged prices"),
        .help = Text::tr("Removes events whose ex price equals the cum price, a sign of a stale quote."),
        .off = false};
});

}  // namespace key

Rule pennyRule() {
    return {.id = "penny",
            .label = Text::tr("No penny events"),
            .help =
                cited(Text::tr("Removes tiny dividends and prices, where one tick is a large part of the drop. Bellamy "
                               "and Gray try screens of 1 cent for the dividend and 20 cents for the price."),
                      "Bellamy and Gray 2004, Table 7"),
            .settings = {key::minDividend, key::minPrice, key::dropZeroChange},
            .apply = [](Selection& selection, const Scenario& scenario) {
                const double dividend = scenario[key::minDividend];
                const double price = scenario[key::minPrice];
                const bool unchanged = scenario[key::dropZeroChange];
                selection.removeIf([=](const Event& event) {
                    return event.dividend < dividend || event.cumPrice < price ||
                           (unchanged && event.cumPrice == event.exPrice);
                });
            }};
}

}  // namespace gw
