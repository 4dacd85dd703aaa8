#include "dropoff/rules/rule.h"

namespace gw {

Rule specialRule() {
    const QString help =
        Text::tr("Removes one-off dividends, which can be very large. Beggs and Skeels drop them all; the ERA "
                 "spares those paid together with an ordinary dividend.");
    return {.id = "special",
            .label = Text::tr("Specials"),
            .help = help,
            .settings = {keepOrDrop(
                "specials", Text::tr("Special dividends"), help,
                {{"keep", Text::tr("keep")}, {"drop", Text::tr("drop")}, {"drop-alone", Text::tr("drop if alone")}})},
            .needs = columns({"dividend_type"}),
            .apply = [](Selection& selection, const Scenario& scenario) {
                const bool all = scenario.text("specials") == "drop";
                selection.countBlank([](const Event& event) { return event.dividendType == DividendType::Unknown; });
                selection.removeIf([=](const Event& event) {
                    return event.dividendType == DividendType::Special && (all || !event.hasOrdinaryPart);
                });
            }};
}

}  // namespace gw
