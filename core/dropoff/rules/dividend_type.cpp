#include "dropoff/rules/rule.h"

namespace gw {

Rule dividendTypeRule() {
    const QString help =
        Text::tr("Removes returns of capital and dividends paid in shares, which are taxed unlike cash dividends, and "
                 "any dividend that went ex with one. SFG 2013 and the ERA drop them.");
    return {.id = "dividend_type",
            .label = Text::tr("No capital returns"),
            .help = help,
            .settings = {keepOrDrop("capital_returns", Text::tr("Capital returns and scrip"), help)},
            .needs = columns({"dividend_type"}),
            .apply = [](Selection& selection, const Scenario&) {
                selection.countBlank([](const Event& event) { return event.dividendType == DividendType::Unknown; });
                selection.removeDaysIf([](const Event& event) {
                    return event.dividendType == DividendType::CapitalReturn ||
                           event.dividendType == DividendType::Scrip;
                });
            }};
}

}  // namespace gw
