#include "dropoff/rules/dividend_type.h"

#include "dropoff/rules/rule.h"
#include "events/column_keys.h"
#include "table/citation.h"

namespace gw {

namespace key {

const Key<Treatment> capitalReturns("capital_returns", [] {
    return keepOrDrop(
        Text::tr("Capital returns and scrip"),
        cited(
            Text::tr("Removes returns of capital and dividends paid in shares, which are taxed unlike cash dividends, "
                     "and any dividend that went ex with one. SFG 2011 keeps returns of capital. SFG 2013 removes "
                     "them, with special dividends paid in shares, and the ERA study keeps only cash dividends."),
            "SFG 2011, paragraph 111; SFG 2013, paragraph 35; Vo, Gellard and Mero 2013, section IV(v)"));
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
