#pragma once

#include "dropoff/estimate.h"

namespace gw {

/// Fits with the final k at 25 even steps from 1.548 to 4.685; each estimate's `fit.tuning` is its k.
/// Throws Unavailable unless the estimator is M or MM.
[[nodiscard]] std::vector<Estimate> tuningSweep(EventSpan events, const Method& method, const Progress& progress = {});

}  // namespace gw
