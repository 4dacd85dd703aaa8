#pragma once

#include "stats/design.h"
#include "stats/progress.h"

#include <cstdint>
#include <optional>

namespace gw::stats {

struct Solver;

/// The estimators' solvers. docs/methods.md defines each, and each has a file under solvers/.
namespace solver {
[[nodiscard]] const Solver& ols();
[[nodiscard]] const Solver& mmSas();
[[nodiscard]] const Solver& mmR();
[[nodiscard]] const Solver& m();
[[nodiscard]] const Solver& lts();
[[nodiscard]] const Solver& s();
[[nodiscard]] const Solver& lad();
}  // namespace solver

enum class Outcome : std::uint8_t { NotRun, Converged, IterationLimit, ExactFit, Collinear };

struct FitOptions {
    const Solver* solver = &solver::ols();
    std::optional<double> tuning;  ///< the final k of M and MM, in place of the estimator's own
    std::uint64_t seed = 1;        ///< for the random starts of LTS and S
    std::size_t effort = 1;        ///< multiplies the number of starts tried and followed
};

struct Fit {
    Outcome outcome = Outcome::NotRun;
    Vector coefficients{};
    double scale = 0;                 ///< s; 0 for LTS and LAD, which have none
    double tuning = 0;                ///< the bisquare's k; 0 for estimators that do not use it
    std::optional<double> objective;  ///< what OLS, LTS, S and LAD minimise
    Vector start{};                   ///< the coefficients from which MM took its scale
    std::vector<Vector> rivals;       ///< other solutions that fit as well, or very nearly

    [[nodiscard]] bool hasCoefficients() const { return outcome != Outcome::NotRun && outcome != Outcome::Collinear; }
    /// Whether there are residuals to measure errors by.
    [[nodiscard]] bool hasSpread() const { return outcome == Outcome::Converged || outcome == Outcome::IterationLimit; }
};

/// Fits from scratch, so that the result depends only on the design and the options.
[[nodiscard]] Fit fit(const Design& design, const FitOptions& options, const Progress& progress = {});

/// The local solution next to `nearby`, a fit of almost the same rows. For leave-one-out work, never for reporting.
[[nodiscard]] Fit refit(const Design& design, const FitOptions& options, const Fit& nearby,
                        const Progress& progress = {});

/// 1 − loss ÷ the baseline's loss, where the loss is Σr² or Σχ(r/s). The baseline is the same kind of fit on
/// `baseline`'s regressors, or y itself if there is none. Absent for LTS, LAD and exact robust fits.
[[nodiscard]] std::optional<double> rSquared(const Design& design, const FitOptions& options, const Fit& fit,
                                             const Design* baseline, const Progress& progress = {});

}  // namespace gw::stats
