#include "dropoff/rules/rule.h"
#include "dropoff/rules/size.h"

namespace gw {

Rule completeRule() {
    return {.id = "complete",
            .label = Text::tr("Complete data"),
            .help = Text::tr(
                "Removes events that lack a price, the market's return, a volatility or (with the size rule on) a "
                "market cap, so that all four models share one sample."),
            .apply = [](Selection& selection, const Scenario& scenario) {
                // A column that is absent altogether is reported by whatever needs it.
                const EventSet& source = selection.source();
                const bool market = source.has("market_return");
                const bool volatility = source.has("volatility");
                const bool caps =
                    scenario[key::minSizePct] > 0 && source.has("market_cap") && source.has("index_market_cap");
                selection.removeIf([=](const Event& event) {
                    const bool complete = event.cumPrice > 0 && event.exPrice > 0 &&
                                          (!market || event.marketReturn > -1) &&
                                          (!volatility || event.volatility > 0) &&
                                          (!caps || (event.marketCap > 0 && event.indexMarketCap > 0));
                    return !complete;
                });
            }};
}

}  // namespace gw
