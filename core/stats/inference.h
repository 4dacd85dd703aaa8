#pragma once

#include "stats/covariance.h"
#include "stats/linear_algebra.h"

#include <utility>

namespace gw::stats {

/// A quantity that is linear in the coefficients: weights′b + offset.
struct Contrast {
    Vector weights{};
    double offset = 0;

    [[nodiscard]] double valueAt(const Vector& b) const;

    /// Absent if the quantity is fixed rather than estimated.
    [[nodiscard]] std::optional<double> standardError(const Covariance& covariance) const;
};

struct Interval {
    double low = 0;
    double high = 0;
};

struct TestResult {
    double statistic = 0;
    double pValue = 1;
    double restrictions = 1;  ///< the numerator's degrees of freedom
};

/// value ± t·error at a two-sided `level` such as 0.95.
[[nodiscard]] Interval tInterval(double value, double error, double degreesOfFreedom, double level);

/// Wald's test that every contrast is zero: F = d′(RVR′)⁻¹d ÷ q. Absent if RVR′ is singular.
[[nodiscard]] std::optional<TestResult> waldTest(std::span<const Contrast> contrasts, const Vector& b,
                                                 const Covariance& covariance);

/// Breusch and Pagan's test in Koenker's (1981) form, which does not assume normal errors: n·R² of the squared
/// residuals on a constant and `variable`, against χ²(1). Absent if either never varies.
[[nodiscard]] std::optional<TestResult> breuschPagan(std::span<const double> residuals,
                                                     std::span<const double> variable);

/// The closed outline of the joint region (v − v̂)′V⁻¹(v − v̂) ≤ 2·F(level; 2, df) of two contrasts.
[[nodiscard]] std::vector<std::pair<double, double>> confidenceEllipse(const Contrast& first, const Contrast& second,
                                                                       const Vector& b, const Covariance& covariance,
                                                                       double level);

/// Absent if either contrast is fixed.
[[nodiscard]] std::optional<double> correlation(const Contrast& first, const Contrast& second,
                                                const Covariance& covariance);

/// Wald's test that some estimates are all equal, given their covariance. Absent if that is singular.
[[nodiscard]] std::optional<TestResult> equalityTest(std::span<const double> values, const LargeMatrix& covariance,
                                                     double degreesOfFreedom);

/// d′V⁻¹d, for the differences d between the first estimate and each other one. Absent if V is singular.
[[nodiscard]] std::optional<double> equalityForm(std::span<const double> values, const LargeMatrix& covariance);

}  // namespace gw::stats
