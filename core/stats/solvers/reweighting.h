#pragma once

#include "stats/solver.h"

namespace gw::stats {

/// Code shared by the solvers that end in bisquare reweighting.

inline constexpr double efficiency95 = 4.685;  ///< the bisquare k with 95% efficiency under normal errors

[[nodiscard]] inline double tuningOf(const FitOptions& options) {
    return options.tuning.value_or(options.solver->tuning);
}

/// MM's second stage (Yohai 1987): reweight from `from`, with the scale of the robust `start` frozen.
[[nodiscard]] Fit efficientStage(const Design& design, const Fit& start, const Vector& from, double k,
                                 const Progress& progress);

/// H1 uses X′X, and H4 the weighted X′WX. R divides var ψ′ by n − 1.
enum class HuberForm : std::uint8_t { H1, H1AsR, H4 };

/// K²·s²·Σψ²/(n − p)/m² times an inverse Gram matrix, with m = mean ψ′ and K = 1 + (p/n)·var ψ′/m² (Huber 1981).
[[nodiscard]] std::optional<Matrix> huberCovariance(const Design& design, const Fit& fit, HuberForm form);

[[nodiscard]] std::optional<Scores> bisquareScores(const Design& design, const Fit& fit);

}  // namespace gw::stats
