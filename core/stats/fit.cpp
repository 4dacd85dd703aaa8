#include "stats/fit.h"

#include "stats/kernels.h"
#include "stats/solver.h"

namespace gw::stats {

Fit fit(const Design& design, const FitOptions& options, const Progress& progress) {
    progress.checkpoint();
    const Fit ordinary = solver::ols().refit(design, options, {}, progress);
    return ordinary.outcome == Outcome::Converged ? options.solver->fit(design, options, ordinary, progress) : ordinary;
}

Fit refit(const Design& design, const FitOptions& options, const Fit& nearby, const Progress& progress) {
    return options.solver->refit(design, options, nearby, progress);
}

std::optional<double> rSquared(const Design& design, const FitOptions& options, const Fit& fit, const Design* baseline,
                               const Progress& progress) {
    const bool robust = !options.solver->isLeastSquares;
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
