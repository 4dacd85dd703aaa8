#include "support/planting.h"

#include "events/compiler.h"
#include "support/support.h"

#include <algorithm>

namespace gw::test {

SharedEvents plantedMarket(const SimulationOptions& options, int fromDay,
                           const std::function<double(const Event&, double close)>& change) {
    SimulatedMarket tables = simulateMarket(options);
    for (const Event& row : change ? tables.dividends : std::vector<Event>())
        tables.market.prices[row.ticker].edit([&](std::vector<DailyPrice>& prices) {
            const auto first = std::ranges::find(prices, row.exDate, &DailyPrice::date) + fromDay;
            const double factor = change(row, first->close);
            std::for_each(first, prices.end(), [&](DailyPrice& day) { day.close *= factor; });
        });
    return compileEvents(tables.layout, tables.dividends, std::make_shared<const Market>(std::move(tables.market)));
}

Scenario plainSquares(const QStringList& more) {
    return scenarioWith(QStringList{"estimator=ols", "announcements=keep"} + more);
}

Project studyOf(const SharedEvents& events, const QStringList& settings) {
    return Project(std::make_shared<const Dataset>(Dataset{.events = events})).withScenario(plainSquares(settings));
}

}  // namespace gw::test
