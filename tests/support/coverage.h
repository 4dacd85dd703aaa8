#pragma once

#include "dropoff/method.h"

namespace gw::test {

/// The share of samples whose interval holds a planted theta, for each kind of error; NaN for one that gives no
/// intervals. The regressors are the events' own. Each drop is redrawn with normal noise in the model's scale, a fifth
/// of whose variance is common to the firm.
[[nodiscard]] std::vector<double> coverageOf(EventSpan events, const Method& method,
                                             const std::vector<ErrorType>& kinds, std::size_t samples);

}  // namespace gw::test
