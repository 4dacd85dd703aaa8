#pragma once

#include "stats/design.h"
#include "stats/progress.h"

#include <cstdint>
#include <optional>

namespace gw::stats {

/// One least-squares regression among several that are fitted apart, and whose clusters may overlap.
struct TestedFit {
    Design design;
    std::vector<int> clusters;        ///< a label for each row; a cluster's rows are next to each other
    std::vector<std::size_t> tested;  ///< the columns whose coefficients are said to equal all the other tested ones
};

struct WildOptions {
    std::size_t draws = 1999;
    std::uint64_t seed = 1;
};

/// The p-value for the hypothesis that all the tested coefficients are equal, by the wild cluster bootstrap with the
/// null imposed (Cameron, Gelbach and Miller 2008). Each draw flips the sign of each cluster's restricted residuals at
/// random, and p = (1 + the draws whose clustered Wald statistic reaches the data's) ÷ (1 + draws).
/// Absent if a design is collinear, or there are too few clusters for that statistic.
[[nodiscard]] std::optional<double> wildEqualityP(std::span<const TestedFit> fits, const WildOptions& options,
                                                  const Progress& progress = {});

}  // namespace gw::stats
