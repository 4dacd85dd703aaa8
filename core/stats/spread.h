#pragma once

#include "stats/inference.h"

#include <optional>
#include <span>
#include <vector>

/// How widely residuals are spread, and whether that follows some other variable.
namespace gw::stats {

/// Spearman's correlation, with two-sided p-values.
struct RankTrend {
    double rho = 0;
    double p = 1;  ///< from t = ρ·√((n − 2)/(1 − ρ²)), which takes the pairs to be independent
    /// From the regression of one rank on the other with errors clustered by firm, against t with one degree of freedom
    /// fewer than the firms. Absent with fewer than three firms.
    std::optional<double> clusteredP;
};

/// `firms` has a number for each pair. The result is absent if either series is constant.
[[nodiscard]] std::optional<RankTrend> rankTrend(std::span<const double> a, std::span<const double> b,
                                                 std::span<const int> firms);

struct Spread {
    double value = 0;
    std::optional<Interval> interval;  ///< absent if the values are too few to bound it
};

/// The standard deviation of each of several groups of about the same size, each with at least two values.
///
/// With fat tails, a group that happens to have no wild value gives no sign of how far out its SD may be. So the groups
/// are taken to differ in scale and not in shape: all the values are pooled, each divided by its group's robust spread,
/// and samples of one group's size are drawn from that pool. The intervals invert those samples' ratios of SD to the
/// pool's own.
[[nodiscard]] std::vector<Spread> standardSpreads(const std::vector<std::vector<double>>& groups, double level);

/// The median absolute value ÷ 0.6745, which for normal values around zero is their standard deviation. The interval
/// is between two of the ordered absolute values, and holds whatever their distribution.
[[nodiscard]] Spread robustSpread(std::span<const double> values, double level);

}  // namespace gw::stats
