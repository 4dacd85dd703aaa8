#include "dropoff/rules/rule.h"

namespace gw {

Rule pennyRule() {
    const auto floor = [](const QString& key, const QString& label, const QString& help, double usual) {
        return Setting{.key = key,
                       .label = label,
                       .help = help,
                       .type = Setting::Type::Number,
                       .fallback = 0.0,
                       .maximum = 1000,
                       .decimals = 3,
                       .step = usual / 2,
                       .off = 0.0,
                       .on = usual};
    };
    return {
        .id = "penny",
        .label = Text::tr("No penny events"),
        .help =
            Text::tr("Removes tiny dividends and prices, where one tick is a large part of the drop. Bellamy and Gray "
                     "screen at 1 cent and 20 cents."),
        .settings = {floor("min_dividend", Text::tr("Minimum dividend"),
                           Text::tr("The smallest dividend kept, in dollars."), 0.01),
                     floor("min_price", Text::tr("Minimum price"), Text::tr("The lowest cum price kept, in dollars."),
                           0.2),
                     {.key = "drop_zero_change",
                      .label = Text::tr("Drop unchanged prices"),
                      .help = Text::tr("Removes events whose ex price equals the cum price, a sign of a stale quote."),
                      .fallback = false,
                      .off = false}},
        .apply = [](Selection& selection, const Scenario& scenario) {
            const double dividend = scenario.number("min_dividend");
            const double price = scenario.number("min_price");
            const bool unchanged = scenario.flag("drop_zero_change");
            selection.removeIf([=](const Event& event) {
                return event.dividend < dividend || event.cumPrice < price ||
                       (unchanged && event.cumPrice == event.exPrice);
            });
        }};
}

}  // namespace gw
