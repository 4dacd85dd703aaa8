#include "dropoff/rules/dividend_type.h"

#include "dropoff/rules/rule.h"
#include "events/column_keys.h"

namespace gw {

namespace key {

const Key<Treatment> capitalReturns("capital_returns", [] {
    return keepOrDrop(
        Text::tr("Capital returns and scrip"),
        Text::tr("Removes returns of capital and dividends paid in shares, which are taxed unlike cash dividends, and "
                 "any dividend that went ex with one. SFG 2013 and the ERA drop them."));
});

}  // namespace key

Rule dividendTypeRule() {
    return {.id = "dividend_type",
            .label = Text::tr("No capital returns"),
            .help = key::capitalReturns->help,
            .settings = {key::capitalReturns},
            .needs = columns({column::dividendType}),
            .apply = [](Selection& selection, const Scenario&) {
                selection.countBlank([](const Event& event) { return event.dividendType == DividendType::Unknown; });
                selection.removeDaysIf([](const Event& event) {
                    return event.dividendType == DividendType::CapitalReturn ||
                           event.dividendType == DividendType::Scrip;
                });
            }};
}

}  // namespace gw
