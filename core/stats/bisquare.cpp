#include "stats/bisquare.h"

#include "stats/descriptive.h"
#include "stats/kernels.h"
#include "stats/linear_algebra.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace gw::stats {
namespace {

// Plain reweighting, with no acceleration: the loss is not convex, and the estimator is defined by where this path
// ends.
template <class ScaleAt>
Fit reweight(const Design& design, const Vector& start, double k, const ScaleAt& scaleAt, const Progress& progress,
             double tolerance = reportingTolerance) {
    constexpr int iterationLimit = 5000;
    const std::size_t p = design.regressors();
    Fit fit{.outcome = Outcome::IterationLimit, .coefficients = start, .tuning = k};
    const double rounding = 1e-5 * design.negligibleResidual();
    for (int iteration = 0; iteration < iterationLimit; ++iteration) {
        progress.checkpoint();
        fit.scale = scaleAt(fit.coefficients);
        if (fit.scale == 0)
            return {.outcome = Outcome::ExactFit, .coefficients = fit.coefficients};
        const NormalEquations equations = bisquareEquations(design, fit.coefficients, k * fit.scale);
        const std::optional<Vector> step = solvePositive(equations.gram, equations.score, p);
        if (!step)
            return {.outcome = Outcome::Collinear};
        fit.coefficients = plus(fit.coefficients, *step);
        const double change = std::sqrt(std::abs(dot(*step, equations.score, p)) / static_cast<double>(design.rows()));
        if (change <= (tolerance * fit.scale) + rounding) {
            fit.outcome = Outcome::Converged;
            break;
        }
    }
    return fit;
}

}  // namespace

Bisquare::Bisquare(double u, double k) {
    const double z = std::max(0.0, 1 - ((u / k) * (u / k)));
    weight = z * z;
    psi = u * weight;
    slope = z * ((5 * z) - 4);
}

// Newton's method on ln s, inside a bracket that it may not leave.
double mScale(const Design& design, const Vector& b, ScaleRule rule, ScaleSearch search) {
    const double negligible = search.negligible > 0 ? search.negligible : design.negligibleResidual();
    const double target = rule.target * design.degreesOfFreedom();
    double scale = search.guess > 0 ? search.guess : negligible * 1e10;
    double low = 0;
    double high = std::numeric_limits<double>::infinity();
    for (int iteration = 0; iteration < 500; ++iteration) {
        const ChiSums sums = chiSums(design, b, rule.k * scale);
        const double excess = sums.chi - target;
        (excess > 0 ? low : high) = scale;
        if (high <= negligible)
            return 0;
        const double step = std::clamp(excess / std::max(sums.fall, 1e-300), -2.0, 2.0);
        const double next = scale * std::exp(step);
        if (std::abs(step) < search.tolerance)
            return next;
        scale = next > low && next < high ? next : std::sqrt(low * high);
    }
    return scale;
}

Fit reweightAtScale(const Design& design, const Vector& start, double k, double scale, const Progress& progress,
                    double tolerance) {
    return reweight(design, start, k, [scale](const Vector&) { return scale; }, progress, tolerance);
}

Fit reweightWithMedianScale(const Design& design, const Vector& start, double k, const Progress& progress) {
    constexpr double upperQuartile = 0.6744897501960817;
    const double negligible = design.negligibleResidual();
    Aligned sizes;
    const auto scaleAt = [&](const Vector& b) {
        absoluteResiduals(design, b, sizes);
        const double scale = median({sizes.data(), sizes.data() + design.rows()}) / upperQuartile;
        return scale <= negligible ? 0 : scale;
    };
    return reweight(design, start, k, scaleAt, progress);
}

}  // namespace gw::stats
