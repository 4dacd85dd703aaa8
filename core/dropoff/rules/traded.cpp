#include "dropoff/rules/traded.h"

#include "dropoff/rules/rule.h"
#include "dropoff/rules/source.h"
#include "events/column_keys.h"
#include "events/days_around.h"
#include "table/citation.h"

#include <cmath>

namespace gw {

namespace key {

const Key<bool> requireTrades("require_trades", [] {
    return ruleSwitch(Text::tr("Traded both days"),
                      cited(Text::tr("Removes events with no trades on the cum day or the ex-date, whose closing "
                                     "prices are left over from earlier. A blank volume counts as no trade. SFG "
                                     "requires trades on both days; the ERA study describes no such screen."),
                            "SFG 2011, paragraph 5; Vo, Gellard and Mero 2013, section IV(v)"));
});

const Key<int> tradeWithinDays("trade_within_days", [] {
    return Declaration<int>{
        .label = Text::tr("Within days"),
        .help = cited(Text::tr("How many trading days each side may supply the trade. 1 is the cum day and the ex-date "
                               "themselves. Bellamy and Gray try a screen of five days."),
                      "Bellamy and Gray 2004, Table 7"),
        .fallback = 1,
        .minimum = 1,
        .maximum = 20,
        .tried = {1, 5},
        .needs = EventSet::marketData};
});

}  // namespace key

namespace {

void requireTradesWithin(Selection& selection, int days, VendorMatch preferred) {
    selection.removeIf([&](const Event& event) {
        const DaysAround around(event, selection.source(), preferred, days, ExpectedReturn::Index);
        bool before = false;
        bool after = false;
        for (int day = 0; day < days; ++day) {
            before = before || around.close(-1 - day) > 0;
            after = after || around.close(day) > 0;
        }
        return !before || !after;
    });
}

}  // namespace

Rule tradedRule() {
    return {.id = "traded",
            .label = key::requireTrades->label,
            .help = key::requireTrades->help,
            .settings = {key::requireTrades, key::tradeWithinDays},
            .needs = columns({column::cumVolume, column::exVolume}),
            .apply = [](Selection& selection, const Scenario& scenario) {
                if (selection.appliesUnusually(*key::tradeWithinDays, scenario)) {
                    requireTradesWithin(selection, scenario[key::tradeWithinDays], preferredVendor(scenario));
                    return;
                }

                // A blank volume is no evidence of a trade.
                const auto blank = [](const Event& event) { return std::isnan(event.cumVolume + event.exVolume); };
                const bool keepsBlanks = selection.source().layout().legacy.blankVolumeIsATrade;
                selection.countBlank(blank);
                selection.removeIf([&](const Event& event) {
                    return event.cumVolume <= 0 || event.exVolume <= 0 || (blank(event) && !keepsBlanks);
                });
            }};
}

}  // namespace gw
