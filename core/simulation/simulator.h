#pragma once

#include "events/event_set.h"
#include "stats/progress.h"

namespace gw {

struct SimulationOptions {
    std::size_t events = 3000;  ///< how many pass the default rules
    double cash = 0.85;
    double theta = 0.35;
    std::uint64_t seed = 1;
    bool blemishes = false;  ///< adds further events, some for each rule to remove
};

/// Firms that pay twice a year from July 2001 to September 2010, with known values of cash and credits and Student-t
/// noise. Size, yield, volatility and the franking mix are calibrated to the sample of SFG (2011).
[[nodiscard]] SharedEvents simulateEvents(const SimulationOptions& options, const Progress& progress = {});

}  // namespace gw
