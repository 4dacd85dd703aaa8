#include "stats/influence.h"

#include "stats/covariance.h"
#include "stats/descriptive.h"
#include "stats/kernels.h"
#include "stats/linear_algebra.h"

#include <algorithm>
#include <cmath>

namespace gw::stats {

std::optional<Scores> roughScores(const Design& design, const Solver& solver, const Fit& fit) {
    std::optional<Scores> parts = scores(design, solver::ols(), fit);
    if (!parts)
        return parts;
    std::vector<double> sizes(design.rows());
    std::ranges::transform(parts->score, sizes.begin(), [](double r) { return std::abs(r); });
    const double limit = quantile(std::move(sizes), 0.8);
    for (double& score : parts->score)
        score = solver.roughScore(score, limit);
    return parts;
}

std::vector<Deletion> approximateDeletions(const Design& design, const Solver& solver, const Fit& fit,
                                           std::size_t coefficient) {
    const bool rough = solver.scores == nullptr;
    const std::optional<Scores> parts = rough ? roughScores(design, solver, fit) : scores(design, solver, fit);
    const std::optional<Covariance> classical = rough ? std::nullopt : classicalCovariance(design, solver, fit);
    if (!parts || (!rough && !classical))
        return {};
    const std::size_t p = design.regressors();
    const double base = parts->bread[coefficient][coefficient];
    std::vector<Deletion> deletions(design.rows());
    for (std::size_t i = 0; i < deletions.size(); ++i) {
        const Vector x = design.row(i);
        const Vector pull = times(parts->bread, x, p);
        // A row that is its own absorbed effect's only row is all zeros, and its absence changes nothing.
        const double absorbed = design.absorbedLeverage(i) < 1 ? design.absorbedLeverage(i) : 0;
        const double room = 1 - absorbed - (parts->slope[i] * dot(x, pull, p));
        Deletion& deletion = deletions[i];
        deletion.possible = room > 1e-9;
        if (!deletion.possible)
            continue;
        deletion.change = -pull[coefficient] * parts->score[i] / room;
        if (!classical)
            continue;
        double variance = classical->matrix[coefficient][coefficient];
        if (solver.isLeastSquares) {
            const double squares = fit.objective.value_or(0) - (parts->score[i] * parts->score[i] / room);
            variance = std::max(0.0, squares) / (design.degreesOfFreedom() - 1) * base;
        }
        const double widening =
            1 + (std::max(0.0, parts->slope[i]) * pull[coefficient] * pull[coefficient] / room / base);
        deletion.error = std::sqrt(std::abs(variance * widening));
    }
    return deletions;
}

std::vector<Diagnostics> leastSquaresDiagnostics(const Design& design, std::size_t coefficient) {
    const std::optional<LeastSquares> fit = leastSquares(design);
    if (!fit)
        return {};
    const std::vector<double> r = residuals(design, fit->coefficients);
    const double squares = sumOfSquares(design, fit->coefficients);
    const double freedom = design.degreesOfFreedom();
    if (std::sqrt(squares / freedom) <= design.negligibleResidual())
        return {};
    const std::size_t p = design.regressors();
    std::vector<Diagnostics> all(r.size());
    for (std::size_t i = 0; i < r.size(); ++i) {
        const Vector pull = times(fit->inverseGram, design.row(i), p);
        const double leverage = design.absorbedLeverage(i) + dot(pull, design.row(i), p);
        const double rest = leverage < 1 - 1e-10 ? 1 - leverage : std::nan("");
        const double without = std::sqrt(std::max(0.0, squares - (r[i] * r[i] / rest)) / (freedom - 1));
        all[i] = {.studentised = r[i] / (without * std::sqrt(rest)),
                  .cooks = r[i] * r[i] * leverage * freedom /
                           (static_cast<double>(p + design.absorbed()) * squares * rest * rest),
                  .dfbetas = pull[coefficient] * r[i] /
                             (rest * without * std::sqrt(fit->inverseGram[coefficient][coefficient]))};
    }
    return all;
}

}  // namespace gw::stats
