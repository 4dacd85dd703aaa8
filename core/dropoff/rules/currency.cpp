#include "dropoff/rules/rule.h"

namespace gw {

Rule currencyRule() {
    const QString help =
        Text::tr("Removes dividends declared in a foreign currency, whose value in dollars was uncertain on "
                 "the ex-date. The presets keep them.");
    return {.id = "currency",
            .label = Text::tr("Australian dollars"),
            .help = help,
            .settings = {keepOrDrop("foreign_currency", Text::tr("Foreign-currency dividends"), help)},
            .needs = columns({"currency"}),
            .apply = [](Selection& selection, const Scenario&) {
                selection.removeIf(&Event::isForeign);
                selection.countBlank([](const Event& event) { return event.currency.isEmpty(); });
            }};
}

}  // namespace gw
