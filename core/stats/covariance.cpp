#include "stats/covariance.h"

#include "stats/linear_algebra.h"

#include <algorithm>

namespace gw::stats {

std::optional<Scores> scores(const Design& design, const Solver& solver, const Fit& fit) {
    return fit.hasSpread() && solver.scores != nullptr ? solver.scores(design, fit) : std::nullopt;
}

std::optional<Covariance> classicalCovariance(const Design& design, const Solver& solver, const Fit& fit,
                                              const Progress& progress) {
    const std::optional<Matrix> matrix =
        fit.hasSpread() && solver.classical != nullptr ? solver.classical(design, fit, progress) : std::nullopt;
    if (!matrix)
        return std::nullopt;
    return Covariance{.matrix = *matrix, .degreesOfFreedom = design.degreesOfFreedom()};
}

std::optional<Covariance> whiteCovariance(const Design& design, const Solver& solver, const Fit& fit) {
    std::optional<Scores> parts = scores(design, solver, fit);
    if (!parts)
        return std::nullopt;
    const double correction = static_cast<double>(design.rows()) / design.degreesOfFreedom();
    for (double& score : parts->score)
        score *= score * correction;
    return Covariance{.matrix = sandwich(parts->bread, weightedGram(design, parts->score), design.regressors()),
                      .degreesOfFreedom = design.degreesOfFreedom()};
}

std::optional<Covariance> clusteredCovariance(const Design& design, const Solver& solver, const Fit& fit,
                                              std::span<const int> cluster) {
    const std::optional<Scores> parts = scores(design, solver, fit);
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
    // Absorbed regressors lie within the clusters, and so are not counted (Cameron and Miller 2015).
    const double correction = groups / (groups - 1) * static_cast<double>(design.rows() - 1) /
                              static_cast<double>(design.rows() - design.regressors());
    return Covariance{.matrix =
                          scaled(sandwich(parts->bread, weightedGram(sums, present), design.regressors()), correction),
                      .degreesOfFreedom = groups - 1};
}

std::optional<Covariance> twoWayCovariance(const Design& design, const Solver& solver, const Fit& fit,
                                           std::span<const int> first, std::span<const int> second,
                                           std::span<const int> both) {
    std::optional<Covariance> result = clusteredCovariance(design, solver, fit, first);
    const std::optional<Covariance> other = clusteredCovariance(design, solver, fit, second);
    const std::optional<Covariance> overlap = clusteredCovariance(design, solver, fit, both);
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
