#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace gw::stats {

struct Summary {
    std::size_t count = 0;
    double mean = 0;
    double median = 0;
    double minimum = 0;
    double maximum = 0;
    std::optional<double> sd;  ///< divisor n − 1, so absent for one value
};

struct Histogram {
    double start = 0;
    double width = 1;
    std::vector<std::size_t> counts;
};

// The functions below need at least one value.
[[nodiscard]] Summary summarise(std::span<const double> values);
[[nodiscard]] double mean(std::span<const double> values);
/// The sample standard deviation. Its divisor is n − 1, so at least two values are needed.
[[nodiscard]] double standardDeviation(std::span<const double> values);
[[nodiscard]] double median(std::vector<double> values);

/// Linear interpolation between order statistics: R's default, type 7.
[[nodiscard]] double quantile(std::vector<double> values, double probability);

/// Roughly `bins` bins of a round width.
[[nodiscard]] Histogram histogram(std::span<const double> values, int bins);

/// Pearson's correlation; absent if either series is constant.
[[nodiscard]] std::optional<double> correlation(std::span<const double> a, std::span<const double> b);

/// The smallest of 1, 2 or 5 times a power of ten that is at least `step`.
[[nodiscard]] double roundStep(double step);

/// Positions 0 … n − 1 in ascending order of key; ties keep their order.
[[nodiscard]] std::vector<std::size_t> ascendingOrder(std::span<const double> keys);

/// Ranks from 1; tied values share the mean of their ranks.
[[nodiscard]] std::vector<double> ranks(std::span<const double> values);

}  // namespace gw::stats
