#include "stats/distributions.h"
#include "stats/linear_algebra.h"
#include "stats/quantile_regression.h"
#include "stats/solver.h"

#include <cmath>
#include <limits>
#include <numbers>

namespace gw::stats {
namespace {

Fit medianFit(const Design& design, const FitOptions&, const Fit& nearby, const Progress& progress) {
    return quantileRegression(design, 0.5, nearby.coefficients, progress);
}

/// Hendricks and Koenker's (1992) sandwich, with each row's density at the median taken from the fits at ½ ± h,
/// where h is Hall and Sheather's (1988) bandwidth.
std::optional<Matrix> densityCovariance(const Design& design, const Fit& fit, const Progress& progress) {
    const double z = normalQuantile(0.975);
    double h = std::cbrt(z * z * 1.5 / (2 * std::numbers::pi) / static_cast<double>(design.rows()));
    while (h >= 0.5)
        h /= 2;
    const Fit upper = quantileRegression(design, 0.5 + h, fit.coefficients, progress);
    const Fit lower = quantileRegression(design, 0.5 - h, fit.coefficients, progress);
    if (upper.outcome != Outcome::Converged || lower.outcome != Outcome::Converged)
        return std::nullopt;
    const Vector gap = plus(upper.coefficients, lower.coefficients, -1);
    const double guard = std::sqrt(std::numeric_limits<double>::epsilon());
    std::vector<double> density(design.rows());
    for (std::size_t i = 0; i < density.size(); ++i)
        density[i] = std::max(0.0, 2 * h / (dot(design.row(i), gap, design.regressors()) - guard));
    const std::optional<Matrix> bread = inverse(weightedGram(design, density), design.regressors());
    if (!bread)
        return std::nullopt;
    const Matrix meat = weightedGram(design, std::vector<double>(design.rows(), 0.25));
    return sandwich(*bread, meat, design.regressors());
}

}  // namespace

const Solver& solver::lad() {
    static const Solver declared{
        .fit = medianFit,
        .refit = medianFit,
        .classical = densityCovariance,
        .roughScore = [](double residual, double limit) { return std::copysign(limit, residual); }};
    return declared;
}

}  // namespace gw::stats
