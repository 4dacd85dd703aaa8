#pragma once

#include "dropoff/regression.h"

namespace gw {

/// Gives each firm its own value of cash, without a column for each. Within each firm, the drop and every regressor
/// lose their projection on the scaled dividend, and by Frisch, Waugh and Lovell least squares on what is left gives
/// the other coefficients. Throws Unavailable if nothing is left of some regressor.
void absorbFirmCash(Regression& regression, EventSpan events, std::span<const double> scales);

}  // namespace gw
