#pragma once

#include "events/event_set.h"
#include "events/market_data.h"
#include "stats/progress.h"

namespace gw {

struct Compilation {
    SharedEvents events;
    ByName<DailyPrice> nearbyPrices;  ///< ten trading days each side of every ex-date
    QStringList notices;
};

/// Joins prices, the index and the other source tables on to dividends. Every dividend row yields an event, however
/// little is known of it; the sample rules do the removing. docs/importing.md gives each definition.
[[nodiscard]] Compilation compileEvents(EventLayout layout, std::vector<Event> dividends, const MarketData& market,
                                        const Progress& progress = {});

}  // namespace gw
