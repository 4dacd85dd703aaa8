#include "stats/fit.h"

#include "stats/bisquare.h"
#include "stats/kernels.h"
#include "stats/linear_algebra.h"
#include "stats/lts.h"
#include "stats/quantile_regression.h"
#include "stats/s_estimate.h"

#include <cmath>
#include <numeric>

namespace gw::stats {
namespace {

constexpr double efficiency85 = 3.44;  // the k that gives that efficiency under normal errors
constexpr double efficiency95 = 4.685;

double sumOfSquares(const Design& design, const Vector& b) {
    const std::vector<double> r = residuals(design, b);
    return std::inner_product(r.begin(), r.end(), r.begin(), 0.0);
}

Fit ordinaryFit(const Design& design) {
    const std::optional<LeastSquares> solution = leastSquares(design);
    if (!solution || design.rows() == design.regressors())
        return {.outcome = Outcome::Collinear};
    const double squares = sumOfSquares(design, solution->coefficients);
    const double scale = std::sqrt(squares / design.degreesOfFreedom());
    if (scale <= design.negligibleResidual())
        return {.outcome = Outcome::ExactFit, .coefficients = solution->coefficients, .objective = 0};
    return {
        .outcome = Outcome::Converged, .coefficients = solution->coefficients, .scale = scale, .objective = squares};
}

/// MM's second stage (Yohai 1987): reweight from `from`, with the scale of the robust `start` frozen.
Fit efficientStage(const Design& design, const Fit& start, const Vector& from, double k, const Progress& progress) {
    if (!start.hasCoefficients())
        return start;
    if (start.scale == 0)
        return {.outcome = Outcome::ExactFit, .coefficients = start.coefficients, .start = start.coefficients};
    Fit result = reweightAtScale(design, from, k, start.scale, progress);
    result.start = start.coefficients;
    if (start.outcome == Outcome::IterationLimit && result.outcome == Outcome::Converged)
        result.outcome = Outcome::IterationLimit;
    return result;
}

Fit withSasScale(const Design& design, Fit lts) {
    if (lts.hasCoefficients())
        lts.scale = mScale(design, lts.coefficients, quarterBreakdown);
    return lts;
}

Fit sasMm(const Design& design, const FitOptions& options, const Progress& progress) {
    const double k = options.tuning.value_or(efficiency85);
    const Fit lts = withSasScale(design, leastTrimmedSquares(design, options, progress));
    Fit result = efficientStage(design, lts, lts.coefficients, k, progress);
    for (const Vector& rival : lts.rivals) {
        const Fit start = withSasScale(design, {.outcome = Outcome::Converged, .coefficients = rival});
        if (const Fit other = efficientStage(design, start, rival, k, progress); other.hasCoefficients())
            result.rivals.push_back(other.coefficients);
    }
    return result;
}

}  // namespace

Fit fit(const Design& design, const FitOptions& options, const Progress& progress) {
    progress.checkpoint();
    Fit ordinary = ordinaryFit(design);
    if (ordinary.outcome != Outcome::Converged)
        return ordinary;
    switch (options.estimator) {
    case Estimator::MmSas:
        return sasMm(design, options, progress);
    case Estimator::MmR: {
        const Fit start = sEstimate(design, halfBreakdown, options, progress);
        return efficientStage(design, start, start.coefficients, options.tuning.value_or(efficiency95), progress);
    }
    case Estimator::Lts:
        return leastTrimmedSquares(design, options, progress);
    case Estimator::S:
        return sEstimate(design, quarterBreakdown, options, progress);
    case Estimator::M:
    case Estimator::Lad:
        return refit(design, options, ordinary, progress);
    case Estimator::Ols:
        break;
    }
    return ordinary;
}

Fit refit(const Design& design, const FitOptions& options, const Fit& nearby, const Progress& progress) {
    const Vector& from = nearby.coefficients;
    switch (options.estimator) {
    case Estimator::MmSas:
        return efficientStage(design, withSasScale(design, concentrate(design, nearby.start, progress)), from,
                              options.tuning.value_or(efficiency85), progress);
    case Estimator::MmR:
        return efficientStage(design, descendScale(design, nearby.start, halfBreakdown, progress), from,
                              options.tuning.value_or(efficiency95), progress);
    case Estimator::M:
        return reweightWithMedianScale(design, from, options.tuning.value_or(efficiency95), progress);
    case Estimator::Lts:
        return concentrate(design, from, progress);
    case Estimator::S:
        return descendScale(design, from, quarterBreakdown, progress);
    case Estimator::Lad:
        return quantileRegression(design, 0.5, from, progress);
    case Estimator::Ols:
        break;
    }
    return ordinaryFit(design);
}

std::optional<double> rSquared(const Design& design, const FitOptions& options, const Fit& fit, const Design* baseline,
                               const Progress& progress) {
    const bool robust = options.estimator != Estimator::Ols;
    if (!fit.hasCoefficients() || (robust && fit.scale == 0))
        return std::nullopt;
    const auto loss = [&](const Design& of, const Vector& b) {
        return robust ? chiSums(of, b, fit.tuning * fit.scale).chi : sumOfSquares(of, b);
    };
    const Fit restricted =
        baseline != nullptr ? stats::fit(*baseline, options, progress) : Fit{.outcome = Outcome::Converged};
    const double baselineLoss = loss(baseline != nullptr ? *baseline : design, restricted.coefficients);
    if (restricted.outcome != Outcome::Converged || baselineLoss <= 0)
        return std::nullopt;
    return 1 - (loss(design, fit.coefficients) / baselineLoss);
}

}  // namespace gw::stats
