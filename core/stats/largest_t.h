#pragma once

#include "stats/progress.h"

#include <cstdint>
#include <span>
#include <vector>

namespace gw::stats {

/// Draws of the largest |t| among several tests when every null is true, in ascending order (Westfall and Young 1993).
/// `pulls[test][cluster]` is that cluster's part of that test's t. A draw gives each cluster one random sign in all
/// the tests, which keeps the correlation between them.
[[nodiscard]] std::vector<double> largestTDraws(std::span<const std::vector<double>> pulls, std::size_t draws,
                                                std::uint64_t seed, const Progress& progress = {});

}  // namespace gw::stats
