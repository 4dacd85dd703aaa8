#include "dropoff/rules/traded.h"

#include "dropoff/rules/rule.h"

#include <cmath>

namespace gw {

namespace key {

const Key<bool> requireTrades("require_trades", [] {
    return ruleSwitch(
        Text::tr("Traded both days"),
        Text::tr("Removes events with no trades on the cum day or the ex-date, whose closing prices are left over from "
                 "earlier. A blank volume counts as no trade. SFG requires trades; the ERA does not."));
});

}  // namespace key

Rule tradedRule() {
    return {.id = "traded",
            .label = key::requireTrades->label,
            .help = key::requireTrades->help,
            .settings = {key::requireTrades},
            .needs = columns({"cum_volume", "ex_volume"}),
            .apply = [](Selection& selection, const Scenario&) {
                // A blank volume is no evidence of a trade.
                const auto blank = [](const Event& event) { return std::isnan(event.cumVolume + event.exVolume); };
                const bool keepsBlanks = selection.source().layout().firstEdition;
                selection.countBlank(blank);
                selection.removeIf([&](const Event& event) {
                    return event.cumVolume <= 0 || event.exVolume <= 0 || (blank(event) && !keepsBlanks);
                });
            }};
}

}  // namespace gw
