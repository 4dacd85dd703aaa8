#pragma once

#include "events/event_set.h"
#include "stats/progress.h"

namespace gw {

/// Measures every dividend against the market, which the events then keep. Every row yields an event, however little is
/// known of it; the sample rules do the removing. Rows that were measured before are measured afresh.
[[nodiscard]] SharedEvents compileEvents(EventLayout layout, std::vector<Event> dividends, const SharedMarket& market,
                                         const Progress& progress = {});

}  // namespace gw
