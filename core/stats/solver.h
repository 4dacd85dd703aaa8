#pragma once

#include "stats/fit.h"

namespace gw::stats {

/// The two parts of a sandwich. Row i moves the estimate by about bread·x·score.
struct Scores {
    Matrix bread{};             ///< (Σψ′·xx′)⁻¹
    std::vector<double> score;  ///< s·ψ, which for OLS is the residual
    std::vector<double> slope;  ///< ψ′, which for OLS is 1
};

/// The numerical side of one estimator. Whatever differs between estimators is asked of this.
struct Solver {
    using Fitter = Fit (*)(const Design&, const FitOptions&, const Fit& from, const Progress&);

    Fitter fit = nullptr;    ///< from cold; `from` is the least-squares fit
    Fitter refit = nullptr;  ///< the local solution next to `from`
    /// Null if it has no errors.
    std::optional<Matrix> (*classical)(const Design&, const Fit&, const Progress&) = nullptr;
    /// Null if its estimating equations are not smooth, so that it has no sandwich errors.
    std::optional<Scores> (*scores)(const Design&, const Fit&) = nullptr;
    /// Then this stands in, to rank rows by influence. `limit` is the size of four residuals in five.
    double (*roughScore)(double residual, double limit) = nullptr;
    double tuning = 0;  ///< its own final k; 0 if there is none to choose
    bool isLeastSquares = false;
    bool trims = false;  ///< whether it gives no weight to the rows beyond `ltsCoverage`
};

}  // namespace gw::stats
