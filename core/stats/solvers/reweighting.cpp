#include "stats/solvers/reweighting.h"

#include "stats/bisquare.h"
#include "stats/descriptive.h"
#include "stats/kernels.h"
#include "stats/linear_algebra.h"

namespace gw::stats {

Fit efficientStage(const Design& design, const Fit& start, const Vector& from, double k, const Progress& progress) {
    if (!start.hasCoefficients())
        return start;
    if (start.scale == 0)
        return {.outcome = Outcome::ExactFit, .coefficients = start.coefficients, .start = start.coefficients};
    Fit result = reweightAtScale(design, from, k, start.scale, progress);
    result.start = start.coefficients;
    if (start.outcome == Outcome::IterationLimit && result.outcome == Outcome::Converged)
        result.outcome = Outcome::IterationLimit;
    return result;
}

std::optional<Matrix> huberCovariance(const Design& design, const Fit& fit, HuberForm form) {
    const auto n = static_cast<double>(design.rows());
    std::vector<double> weights = residuals(design, fit.coefficients);
    double psiSquares = 0;
    double slopes = 0;
    double slopeSquares = 0;
    for (double& entry : weights) {
        const Bisquare at(entry / fit.scale, fit.tuning);
        psiSquares += at.psi * at.psi;
        slopes += at.slope;
        slopeSquares += at.slope * at.slope;
        entry = form == HuberForm::H4 ? at.weight : 1;
    }
    const double m = slopes / n;
    const double variance = (slopeSquares - (n * m * m)) / (form == HuberForm::H1AsR ? n - 1 : n);
    const double correction = 1 + (static_cast<double>(design.regressors()) / n * variance / (m * m));
    const std::optional<Matrix> inverted = inverse(weightedGram(design, weights), design.regressors());
    if (!inverted || m <= 0)
        return std::nullopt;
    const double root = correction * fit.scale / m;
    return scaled(*inverted, root * root * psiSquares / design.degreesOfFreedom() * mean(weights));
}

std::optional<Scores> bisquareScores(const Design& design, const Fit& fit) {
    Scores result{.score = residuals(design, fit.coefficients), .slope = std::vector<double>(design.rows())};
    for (std::size_t i = 0; i < design.rows(); ++i) {
        const Bisquare at(result.score[i] / fit.scale, fit.tuning);
        result.score[i] = fit.scale * at.psi;
        result.slope[i] = at.slope;
    }
    const std::optional<Matrix> bread = inverse(weightedGram(design, result.slope), design.regressors());
    if (!bread)
        return std::nullopt;
    result.bread = *bread;
    return result;
}

}  // namespace gw::stats
