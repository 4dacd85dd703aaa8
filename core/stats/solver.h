#pragma once

#include "stats/fit.h"

namespace gw::stats {

/// The two parts of a sandwich. Row i moves the estimate by about bread·x·score.
struct Scores {
    Matrix bread{};             ///< (Σψ′·xx′)⁻¹
    std::vector<double> score;  ///< s·ψ, which for OLS is the residual
    std::vector<double> slope;  ///< ψ′, which for OLS is 1
};

/// The numerical routines of one estimator. Code that differs between estimators calls these instead of testing which
/// estimator it has.
struct Solver {
    using Fitter = Fit (*)(const Design&, const FitOptions&, const Fit& from, const Progress&);

    Fitter fit = nullptr;    ///< fits from scratch; `from` is the least-squares fit
    Fitter refit = nullptr;  ///< the local solution next to `from`
    /// The estimator's classical covariance matrix. Null if the estimator has no standard errors.
    std::optional<Matrix> (*classical)(const Design&, const Fit&, const Progress&) = nullptr;
    /// The parts of the sandwich covariance. Null if the estimating equations are not smooth, which rules out sandwich
    /// errors.
    std::optional<Scores> (*scores)(const Design&, const Fit&) = nullptr;
    /// Approximates a row's score where `scores` is null, so that rows can still be ranked by influence. `limit` is the
    /// 80th percentile of the absolute residuals.
    double (*roughScore)(double residual, double limit) = nullptr;
    double tuning = 0;  ///< the default final bisquare k; 0 if there is none to choose
    bool isLeastSquares = false;
    bool trims = false;  ///< whether the rows beyond `ltsCoverage` get no weight
};

}  // namespace gw::stats
