#include "stats/kernels.h"
#include "stats/linear_algebra.h"
#include "stats/solver.h"

#include <cmath>

namespace gw::stats {
namespace {

Fit ordinaryFit(const Design& design, const FitOptions&, const Fit&, const Progress&) {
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

/// The classical least-squares covariance, s²(X′X)⁻¹.
std::optional<Matrix> ordinaryCovariance(const Design& design, const Fit& fit, const Progress&) {
    const std::optional<LeastSquares> solution = leastSquares(design);
    return solution ? std::optional(scaled(solution->inverseGram, fit.scale * fit.scale)) : std::nullopt;
}

std::optional<Scores> ordinaryScores(const Design& design, const Fit& fit) {
    const std::optional<LeastSquares> solution = leastSquares(design);
    if (!solution)
        return std::nullopt;
    return Scores{solution->inverseGram, residuals(design, fit.coefficients), std::vector<double>(design.rows(), 1)};
}

}  // namespace

const Solver& solver::ols() {
    static const Solver declared{
        .fit = [](const Design&, const FitOptions&, const Fit& ordinary, const Progress&) { return ordinary; },
        .refit = ordinaryFit,
        .classical = ordinaryCovariance,
        .scores = ordinaryScores,
        .isLeastSquares = true};
    return declared;
}

}  // namespace gw::stats
