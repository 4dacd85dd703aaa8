#pragma once

#include "dropoff/firm_errors.h"

namespace gw {

/// A handful of events that carry most of a fit's weight.
struct HeavyEvents {
    std::vector<const Event*> events;  ///< the fewest that do, heaviest first
    double share = 0;                  ///< of the weight, together
    /// A common cause, if the model divides by volatility: the events with under a tenth of the median, lowest first.
    std::vector<const Event*> nearlyStill;
};

/// An event's weight is its part of the sum of squares of one regressor, after scaling and after any robust weight. It
/// is measured for the first regressor, which the dividend scales, and for what the other regressors leave of theta's.
/// Absent unless a handful of events have over half of either.
[[nodiscard]] std::optional<HeavyEvents> heavyEvents(const FittedSample& fitted);

}  // namespace gw
