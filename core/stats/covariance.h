#pragma once

#include "stats/solver.h"

namespace gw::stats {

struct Covariance {
    Matrix matrix{};
    double degreesOfFreedom = 0;  ///< of the t distribution used for intervals
};

// Each covariance below is absent if the estimator has no such errors, the fit is exact, or a matrix in the formula is
// singular.

/// The covariance from the solver's own formula, `Solver::classical`.
[[nodiscard]] std::optional<Covariance> classicalCovariance(const Design& design, const Solver& solver, const Fit& fit,
                                                            const Progress& progress = {});

/// Sandwich covariance scaled by n/(n − p), known as HC1 (MacKinnon and White 1985).
[[nodiscard]] std::optional<Covariance> whiteCovariance(const Design& design, const Solver& solver, const Fit& fit);

/// Sandwich covariance with scores summed by cluster, scaled by G/(G − 1)·(n − 1)/(n − p) as in Petersen (2009).
/// `cluster` holds a small non-negative label for each row. It needs two clusters.
[[nodiscard]] std::optional<Covariance> clusteredCovariance(const Design& design, const Solver& solver, const Fit& fit,
                                                            std::span<const int> cluster);

/// Clustered two ways (Cameron, Gelbach and Miller 2011): first + second − both, each with its own G/(G − 1).
/// `both` labels the pairs. Absent too if a variance comes out negative, as this difference can.
[[nodiscard]] std::optional<Covariance> twoWayCovariance(const Design& design, const Solver& solver, const Fit& fit,
                                                         std::span<const int> first, std::span<const int> second,
                                                         std::span<const int> both);

/// The bread and scores of a sandwich covariance. Absent if the solver has no scores, or the fit is exact.
[[nodiscard]] std::optional<Scores> scores(const Design& design, const Solver& solver, const Fit& fit);

}  // namespace gw::stats
