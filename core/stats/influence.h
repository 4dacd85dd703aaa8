#pragma once

#include "stats/fit.h"
#include "stats/solver.h"

namespace gw::stats {

/// For a solver that has no scores: those of least squares, with each residual replaced by the solver's rough score.
[[nodiscard]] std::optional<Scores> roughScores(const Design& design, const Solver& solver, const Fit& fit);

/// What leaving one row out does to one coefficient.
struct Deletion {
    double change = 0;     ///< the coefficient without the row, less the coefficient with it
    double error = 1;      ///< its classical standard error without the row
    bool possible = true;  ///< false if the other rows cannot identify the coefficients
};

/// One Newton step for every row: −H⁻¹x·score ÷ (1 − ψ′·x′H⁻¹x). This is exact for OLS (Belsley, Kuh and Welsch 1980)
/// and close for M, S and MM. For LTS and LAD it uses least squares' H with the residual trimmed or reduced to its
/// sign, which gives only a rough order, and the errors are 1. Empty if H is singular or the fit is exact.
[[nodiscard]] std::vector<Deletion> approximateDeletions(const Design& design, const Solver& solver, const Fit& fit,
                                                         std::size_t coefficient);

/// The usual diagnostics of one row under least squares (Belsley, Kuh and Welsch 1980). An undefined diagnostic is NaN.
struct Diagnostics {
    double studentised = 0;  ///< its residual over the error of the fit without it
    double cooks = 0;
    double dfbetas = 0;  ///< of one coefficient
};

/// The diagnostics of every row. Empty if the regressors are collinear, or the fit is exact.
[[nodiscard]] std::vector<Diagnostics> leastSquaresDiagnostics(const Design& design, std::size_t coefficient);

}  // namespace gw::stats
