#include "stats/covariance.h"

#include "stats/bisquare.h"
#include "stats/descriptive.h"
#include "stats/distributions.h"
#include "stats/kernels.h"
#include "stats/linear_algebra.h"
#include "stats/quantile_regression.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace gw::stats {
namespace {

bool hasSpread(const Fit& fit) {
    return fit.outcome == Outcome::Converged || fit.outcome == Outcome::IterationLimit;
}

/// K²·s²·Σψ²/(n − p)/m² times an inverse Gram matrix, with m = mean ψ′ and K = 1 + (p/n)·var ψ′/m² (Huber 1981).
std::optional<Matrix> huberCovariance(const Design& design, Estimator estimator, const Fit& fit) {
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
        entry = estimator == Estimator::MmSas || estimator == Estimator::S ? at.weight : 1;
    }
    const double m = slopes / n;
    const double variance = (slopeSquares - (n * m * m)) / (estimator == Estimator::MmR ? n - 1 : n);
    const double correction = 1 + (static_cast<double>(design.regressors()) / n * variance / (m * m));
    const std::optional<Matrix> inverted = inverse(weightedGram(design, weights), design.regressors());
    if (!inverted || m <= 0)
        return std::nullopt;
    const double root = correction * fit.scale / m;
    return scaled(*inverted, root * root * psiSquares / design.degreesOfFreedom() * mean(weights));
}

/// Hendricks and Koenker's (1992) sandwich, with each row's density at the median taken from the fits at ½ ± h,
/// where h is Hall and Sheather's (1988) bandwidth.
std::optional<Matrix> densityCovariance(const Design& design, const Fit& fit, const Progress& progress) {
    const double z = normalQuantile(0.975);
    double h = std::cbrt(z * z * 1.5 / (2 * std::numbers::pi) / static_cast<double>(design.rows()));
    while (h >= 0.5)
        h /= 2;
    const Fit upper = quantileRegression(design, 0.5 + h, fit.coefficients, progress);
    const Fit lower = quantileRegression(design, 0.5 - h, fit.coefficients, progress);
    if (upper.outcome != Outcome::Converged || lower.outcome != Outcome::Converged)
        return std::nullopt;
    const Vector gap = plus(upper.coefficients, lower.coefficients, -1);
    const double guard = std::sqrt(std::numeric_limits<double>::epsilon());
    std::vector<double> density(design.rows());
    for (std::size_t i = 0; i < density.size(); ++i)
        density[i] = std::max(0.0, 2 * h / (dot(design.row(i), gap, design.regressors()) - guard));
    const std::optional<Matrix> bread = inverse(weightedGram(design, density), design.regressors());
    if (!bread)
        return std::nullopt;
    const Matrix meat = weightedGram(design, std::vector<double>(design.rows(), 0.25));
    return sandwich(*bread, meat, design.regressors());
}

}  // namespace

std::optional<Scores> scores(const Design& design, Estimator estimator, const Fit& fit) {
    if (!hasSpread(fit) || estimator == Estimator::Lts || estimator == Estimator::Lad)
        return std::nullopt;
    Scores result{.score = residuals(design, fit.coefficients), .slope = std::vector<double>(design.rows(), 1)};
    if (estimator == Estimator::Ols) {
        const std::optional<LeastSquares> solution = leastSquares(design);
        if (!solution)
            return std::nullopt;
        result.bread = solution->inverseGram;
        return result;
    }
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

std::optional<Covariance> classicalCovariance(const Design& design, Estimator estimator, const Fit& fit,
                                              const Progress& progress) {
    if (!hasSpread(fit) || estimator == Estimator::Lts)
        return std::nullopt;
    std::optional<Matrix> matrix;
    if (estimator == Estimator::Lad)
        matrix = densityCovariance(design, fit, progress);
    else if (estimator != Estimator::Ols)
        matrix = huberCovariance(design, estimator, fit);
    else if (const std::optional<LeastSquares> solution = leastSquares(design))
        matrix = scaled(solution->inverseGram, fit.scale * fit.scale);
    if (!matrix)
        return std::nullopt;
    return Covariance{.matrix = *matrix, .degreesOfFreedom = design.degreesOfFreedom()};
}

std::optional<Covariance> whiteCovariance(const Design& design, Estimator estimator, const Fit& fit) {
    std::optional<Scores> parts = scores(design, estimator, fit);
    if (!parts)
        return std::nullopt;
    const double correction = static_cast<double>(design.rows()) / design.degreesOfFreedom();
    for (double& score : parts->score)
        score *= score * correction;
    return Covariance{.matrix = sandwich(parts->bread, weightedGram(design, parts->score), design.regressors()),
                      .degreesOfFreedom = design.degreesOfFreedom()};
}

std::optional<Covariance> clusteredCovariance(const Design& design, Estimator estimator, const Fit& fit,
                                              std::span<const int> cluster) {
    const std::optional<Scores> parts = scores(design, estimator, fit);
    if (!parts)
        return std::nullopt;
    Design sums(static_cast<std::size_t>(std::ranges::max(cluster)) + 1, design.regressors());
    std::vector<double> present(sums.rows());
    for (std::size_t i = 0; i < design.rows(); ++i) {
        present[cluster[i]] = 1;
        for (std::size_t j = 0; j < design.regressors(); ++j)
            sums.x(j)[cluster[i]] += parts->score[i] * design.x(j)[i];
    }
    const auto groups = static_cast<double>(std::ranges::count(present, 1.0));
    if (groups < 2)
        return std::nullopt;
    const double correction =
        groups / (groups - 1) * static_cast<double>(design.rows() - 1) / design.degreesOfFreedom();
    return Covariance{.matrix =
                          scaled(sandwich(parts->bread, weightedGram(sums, present), design.regressors()), correction),
                      .degreesOfFreedom = groups - 1};
}

std::optional<Covariance> twoWayCovariance(const Design& design, Estimator estimator, const Fit& fit,
                                           std::span<const int> first, std::span<const int> second,
                                           std::span<const int> both) {
    std::optional<Covariance> result = clusteredCovariance(design, estimator, fit, first);
    const std::optional<Covariance> other = clusteredCovariance(design, estimator, fit, second);
    const std::optional<Covariance> overlap = clusteredCovariance(design, estimator, fit, both);
    if (!result || !other || !overlap)
        return std::nullopt;
    for (std::size_t j = 0; j < design.regressors(); ++j) {
        result->matrix[j] = plus(plus(result->matrix[j], other->matrix[j]), overlap->matrix[j], -1);
        if (result->matrix[j][j] <= 0)
            return std::nullopt;
    }
    result->degreesOfFreedom = std::min(result->degreesOfFreedom, other->degreesOfFreedom);
    return result;
}

}  // namespace gw::stats
