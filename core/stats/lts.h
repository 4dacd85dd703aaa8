#pragma once

#include "stats/fit.h"

namespace gw::stats {

/// h = ⌊(3n + p + 1)/4⌋, SAS ROBUSTREG's default.
[[nodiscard]] std::size_t ltsCoverage(const Design& design);

/// Solutions whose objective is within this fraction of the best are its rivals.
inline constexpr double ltsNearTie = 1e-4;

/// Minimises the sum of the h smallest squared residuals by FAST-LTS (Rousseeuw and Van Driessen 2006), then searches
/// around the best solution, where local minima crowd. Of equal objectives, the first found wins.
[[nodiscard]] Fit leastTrimmedSquares(const Design& design, const FitOptions& options, const Progress& progress);

/// Refits the h best-fitted rows until they stop changing: the local minimum below `start`.
[[nodiscard]] Fit concentrate(const Design& design, const Vector& start, const Progress& progress);

}  // namespace gw::stats
