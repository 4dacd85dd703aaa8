#include "dropoff/rules/rule.h"

namespace gw {

Rule validRule() {
    return {.id = "valid",
            .label = Text::tr("Valid dividend"),
            .help = Text::tr(
                "Removes rows with no ex-date, no positive dividend, or franking missing or outside 0 to 100%, and "
                "with such a row the firm's other dividends of that day. Such rows cannot be used in a fit."),
            .apply = [](Selection& selection, const Scenario&) {
                selection.removeDaysIf([](const Event& event) {
                    const bool valid = event.exDate.isValid() && event.dividend > 0 && event.frankingPct >= 0 &&
                                       event.frankingPct <= 100;
                    return !valid;
                });
            }};
}

}  // namespace gw
