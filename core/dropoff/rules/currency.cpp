#include "dropoff/rules/currency.h"

#include "dropoff/rules/rule.h"
#include "events/column_keys.h"

namespace gw {

namespace key {

const Key<Treatment> foreignCurrency("foreign_currency", [] {
    return keepOrDrop(
        Text::tr("Foreign-currency dividends"),
        Text::tr("Removes dividends declared in a foreign currency, whose value in dollars was uncertain on "
                 "the ex-date. The presets keep them."));
});

}  // namespace key

Rule currencyRule() {
    return {.id = "currency",
            .label = Text::tr("Australian dollars"),
            .help = key::foreignCurrency->help,
            .settings = {key::foreignCurrency},
            .needs = columns({column::currency}),
            .apply = [](Selection& selection, const Scenario&) {
                selection.removeIf(&Event::isForeign);
                selection.countBlank([](const Event& event) { return event.currency.isEmpty(); });
            }};
}

}  // namespace gw
