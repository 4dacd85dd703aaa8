#pragma once

#include "dropoff/method.h"

#include <array>
#include <functional>

namespace gw::test {

/// The share of samples whose interval holds a planted theta, for each kind of error; NaN for one that gives no
/// intervals. The regressors are the events' own. Each drop is redrawn with normal noise in the model's scale, a fifth
/// of whose variance is common to the firm.
[[nodiscard]] std::vector<double> coverageOf(EventSpan events, const Method& method,
                                             const std::vector<ErrorType>& kinds, std::size_t samples);

/// Fills 20 groups of 96 with `draw`, each at a scale of its own, and does so `samples` times. Returns how often the
/// 95% intervals of the SD and of the robust SD held the truth. `truths` are those two at a scale of 1.
[[nodiscard]] std::array<double, 2> spreadCoverage(const std::function<double()>& draw, std::array<double, 2> truths,
                                                   int samples);

}  // namespace gw::test
