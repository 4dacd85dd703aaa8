#pragma once

#include "dropoff/estimate.h"

namespace gw {

/// Adds a sentence to the estimate for each reason to distrust its numbers, and marks intervals that are too narrow.
void addWarnings(Estimate& result, const FittedSample& fitted);

}  // namespace gw
