#include "stats/s_estimate.h"

#include "stats/elemental.h"
#include "stats/kernels.h"
#include "stats/linear_algebra.h"

#include <algorithm>
#include <cmath>

namespace gw::stats {
namespace {

/// Damped Newton descent. A step is taken only if Σχ at the old scale falls, which lowers the M-scale.
/// Full damping is a reweighting step, which always does.
class ScaleDescent {
public:
    ScaleDescent(const Design& design, ScaleRule rule, const Progress& progress)
        : design_(design), rule_(rule), progress_(progress), negligible_(design.negligibleResidual()) {}

    /// Descends from `start` to a local minimum. The outcome is NotRun if the path joins a minimum that an earlier call
    /// found.
    Fit from(const Vector& start, double guess) {
        Fit fit{.outcome = Outcome::IterationLimit, .coefficients = start, .scale = guess, .tuning = rule_.k};
        for (int iteration = 0; iteration < 2000 && fit.outcome == Outcome::IterationLimit; ++iteration) {
            progress_.checkpoint();
            rescale(fit, 1e-2);
            fit.outcome = fit.scale == 0 ? Outcome::ExactFit : step(fit);
        }
        if (fit.hasCoefficients()) {
            rescale(fit, ScaleSearch().tolerance);
            fit.objective = fit.scale;
            minima_.push_back(fit.coefficients);
        }
        return fit;
    }

private:
    void rescale(Fit& fit, double tolerance) const {
        fit.scale = mScale(design_, fit.coefficients, rule_,
                           {.guess = fit.scale, .negligible = negligible_, .tolerance = tolerance});
    }

    /// Takes one step, and returns IterationLimit if the descent has further to go.
    Outcome step(Fit& fit) const {
        const std::size_t p = design_.regressors();
        const double cutoff = rule_.k * fit.scale;
        Matrix curvature{};
        const NormalEquations here = bisquareEquations(design_, fit.coefficients, cutoff, &curvature);
        // The root-mean-square change that a move makes in the fitted values.
        const auto length = [&](const Vector& move) {
            return std::sqrt(std::abs(quadraticForm(here.gram, move, p)) / static_cast<double>(design_.rows()));
        };
        const auto joins = [&](const Vector& b) { return length(plus(b, fit.coefficients, -1)) < 1e-3 * fit.scale; };
        if (std::ranges::any_of(minima_, joins))
            return Outcome::NotRun;

        double damped = 0;
        for (const double damping : {0.0, 0.03, 0.1, 0.3, 1.0}) {
            for (std::size_t j = 0; j < p; ++j)
                for (std::size_t k = 0; k < p; ++k)
                    curvature[j][k] += (damping - damped) / (1 - damped) * (here.gram[j][k] - curvature[j][k]);
            damped = damping;
            const std::optional<Vector> move = solvePositive(curvature, here.score, p);
            if (!move)
                continue;
            const double size = length(*move);
            const Vector next = plus(fit.coefficients, *move);
            // The fall in Σχ from a tiny step is lost in rounding; a long Newton step may leap to another valley.
            if (damping == 1 || size < 1e-5 * fit.scale ||
                (size < 0.1 * fit.scale && chiSums(design_, next, cutoff).chi < here.loss)) {
                fit.coefficients = next;
                return size < (1e-10 * fit.scale) + (1e-4 * negligible_) ? Outcome::Converged : Outcome::IterationLimit;
            }
        }
        return Outcome::Collinear;
    }

    const Design& design_;
    ScaleRule rule_;
    const Progress& progress_;
    double negligible_;
    std::vector<Vector> minima_;
};

/// Keeps the starts with the least Σχ at the lowest M-scale that any of them has, and returns that scale.
double screenByChi(const Design& rows, ScaleRule rule, std::vector<Vector>& starts, std::size_t keep) {
    const double negligible = rows.negligibleResidual();
    const auto scaleAt = [&](const Vector& b, double guess) {
        return std::max(negligible,
                        mScale(rows, b, rule, {.guess = guess, .negligible = negligible, .tolerance = 1e-2}));
    };
    // The best of a few is near enough for ranking the rest.
    double scale = scaleAt(starts.front(), 0);
    for (std::size_t i = 1; i < starts.size() / 8; ++i)
        if (chiSums(rows, starts[i], rule.k * scale).chi < rule.target * rows.degreesOfFreedom())
            scale = scaleAt(starts[i], scale);
    std::vector<double> scores(starts.size());
    std::ranges::transform(starts, scores.begin(),
                           [&](const Vector& b) { return chiSums(rows, b, rule.k * scale).chi; });
    keepLowest(starts, scores, keep);
    return scale;
}

}  // namespace

Fit descendScale(const Design& design, const Vector& start, ScaleRule rule, const Progress& progress) {
    return ScaleDescent(design, rule, progress).from(start, 0);
}

Fit sEstimate(const Design& design, ScaleRule rule, const FitOptions& options, const Progress& progress) {
    // Small samples and extra regressors have more local minima, and small samples are cheap to search.
    const std::size_t effort = options.effort * std::clamp<std::size_t>(2000 / design.rows(), 1, 8) *
                               (design.regressors() > 2 ? design.regressors() : 1);
    Random random(options.seed);
    std::vector<Vector> starts = elementalStarts(design, 400 * effort, random, progress);
    if (starts.empty())
        return {.outcome = Outcome::Collinear};
    screenByChi(screeningRows(design, 256 * options.effort, random), rule, starts, 64 * effort);
    const double guess = screenByChi(screeningRows(design, 4096, random), rule, starts, 10 * effort);

    ScaleDescent descent(design, rule, progress);
    Fit best{.outcome = Outcome::Collinear};
    for (const Vector& start : starts) {
        Fit candidate = descent.from(start, guess);
        if (candidate.hasCoefficients() && (!best.hasCoefficients() || candidate.scale < best.scale * (1 - 1e-12)))
            best = std::move(candidate);
    }
    return best;
}

}  // namespace gw::stats
