#pragma once

#include "dropoff/studies/chance.h"
#include "dropoff/studies/other_days.h"

namespace gw {

struct WindowFit {
    PriceWindow window;
    Estimate estimate;
    std::optional<PlaceboSpread> placebo;  ///< over windows of the same length, on days with no dividend
    std::optional<ChanceTest> chance;      ///< of its move from the usual window, adjusted for the number of windows
};

/// The scenario over every length of price window.
struct PriceWindows {
    /// Throws Unavailable without market data, or if the usual window gives no theta.
    PriceWindows(const OtherDays& days, const Scenario& scenario, const Progress& progress);

    [[nodiscard]] const WindowFit& over(PriceWindow window) const;

    /// Ex days 0 to 10 from the usual cum day, then cum days −2 to −10 to the usual ex day, and last the scenario's own
    /// window if it is none of those.
    std::vector<WindowFit> fits;
    QString whyUntested;  ///< why no move has a p; empty if they have
    QString whyNoPlacebo;
};

}  // namespace gw
