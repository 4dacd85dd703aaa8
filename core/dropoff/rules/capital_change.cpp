#include "dropoff/rules/capital_change.h"

#include "dropoff/rules/rule.h"
#include "events/column_keys.h"
#include "table/citation.h"

#include <algorithm>
#include <cmath>

namespace gw {

namespace key {

const Key<bool> dropCapitalChanges("drop_capital_changes", [] {
    return ruleSwitch(Text::tr("No capital change"),
                      Text::tr("Removes events close to a split, bonus or rights issue, which moves the "
                               "price for other reasons. Every preset does this."));
});

const Key<int> capitalChangeDays("capital_change_days", [] {
    return Declaration<int>{.label = Text::tr("Within days"),
                            .help = cited(Text::tr("How many trading days either side must be free of a capital "
                                                   "change. SFG requires five, and Bellamy and Gray a month."),
                                          "SFG 2011, paragraph 5; Bellamy and Gray 2004, section 4.1"),
                            .fallback = 5,
                            .minimum = 5,
                            .maximum = 60,
                            .tried = {5, 21},
                            .needs = EventSet::marketData};
});

}  // namespace key

namespace {

bool changesWithin(const Event& event, const Market& market, int days) {
    const Day exDay = market.calendar.onOrAfter(event.exDate);
    return std::ranges::any_of(market.calendar.daysOf(market.data.capitalChanges, event.ticker),
                               [&](Day day) { return std::abs(day - exDay) <= days; });
}

}  // namespace

Rule capitalChangeRule() {
    return {.id = "capital_change",
            .label = key::dropCapitalChanges->label,
            .help = key::dropCapitalChanges->help,
            .settings = {key::dropCapitalChanges, key::capitalChangeDays},
            .needs = columns({column::capitalChange}),
            .apply = [](Selection& selection, const Scenario& scenario) {
                selection.countBlank([](const Event& event) { return std::isnan(event.capitalChange); });
                selection.removeIf([](const Event& event) { return event.capitalChange == 1; });
                if (selection.appliesUnusually(*key::capitalChangeDays, scenario))
                    selection.removeIf([&](const Event& event) {
                        return changesWithin(event, *selection.source().market(), scenario[key::capitalChangeDays]);
                    });
            }};
}

}  // namespace gw
