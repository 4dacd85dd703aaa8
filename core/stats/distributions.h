#pragma once

namespace gw::stats {

[[nodiscard]] double normalQuantile(double probability);
[[nodiscard]] double studentQuantile(double probability, double degreesOfFreedom);
[[nodiscard]] double fisherQuantile(double probability, double numerator, double denominator);

/// The probability of a value at least as large as `statistic`.
[[nodiscard]] double fisherTail(double statistic, double numerator, double denominator);
[[nodiscard]] double chiSquaredTail(double statistic, double degreesOfFreedom);

}  // namespace gw::stats
