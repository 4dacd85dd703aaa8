#include "stats/clusters.h"

#include "stats/kernels.h"
#include "stats/linear_algebra.h"

namespace gw::stats {
namespace {

std::size_t endOf(std::size_t cluster, std::span<const std::size_t> starts, const Design& design) {
    return cluster + 1 < starts.size() ? starts[cluster + 1] : design.rows();
}

/// Σψ′·xx′ and Σs·ψ·x over some rows, which for least squares are X′X and X′r.
struct Moments {
    void add(const Design& design, const Scores& scores, std::size_t first, std::size_t end) {
        for (std::size_t i = first; i < end; ++i) {
            for (std::size_t j = 0; j < design.regressors(); ++j) {
                score[j] += design.x(j)[i] * scores.score[i];
                for (std::size_t k = 0; k < design.regressors(); ++k)
                    gram[j][k] += design.x(j)[i] * design.x(k)[i] * scores.slope[i];
            }
        }
    }

    Matrix gram{};
    Vector score{};
};

}  // namespace

std::optional<ClusterShares> clusterShares(const Design& design, std::size_t regressor,
                                           std::span<const std::size_t> starts) {
    // By Frisch, Waugh and Lovell, c is proportional to X times that regressor's column of (X′X)⁻¹.
    const std::optional<Matrix> inverted =
        inverse(weightedGram(design, std::vector<double>(design.rows(), 1)), design.regressors());
    if (!inverted)
        return std::nullopt;
    std::vector<double> c(design.rows());
    for (std::size_t j = 0; j < design.regressors(); ++j)
        for (std::size_t i = 0; i < c.size(); ++i)
            c[i] += (*inverted)[regressor][j] * design.x(j)[i];
    ClusterShares result;
    double total = 0;
    double squares = 0;
    for (std::size_t cluster = 0; cluster < starts.size(); ++cluster) {
        double part = 0;
        for (std::size_t i = starts[cluster]; i < endOf(cluster, starts, design); ++i)
            part += c[i] * c[i];
        total += part;
        squares += part * part;
        if (part > result.largestShare)
            result = {.largest = cluster, .largestShare = part};
    }
    result.effective = total * total / squares;
    result.largestShare /= total;
    return result.effective > 0 ? std::optional(result) : std::nullopt;
}

std::vector<std::optional<Vector>> leastSquaresWithoutEach(const Design& design, const Vector& whole,
                                                           std::span<const std::size_t> starts) {
    return oneStepWithoutEach(
        design, whole, {.score = residuals(design, whole), .slope = std::vector<double>(design.rows(), 1)}, starts);
}

std::vector<std::optional<Vector>> oneStepWithoutEach(const Design& design, const Vector& whole, const Scores& scores,
                                                      std::span<const std::size_t> starts) {
    std::vector<std::optional<Vector>> result(starts.size());
    // Halving sums the other clusters directly. Subtracting one from the whole would cancel if it dominates.
    const auto solve = [&](const auto& self, std::size_t first, std::size_t last, const Moments& others) -> void {
        if (first == last) {
            if (const std::optional<Vector> step = solvePositive(others.gram, others.score, design.regressors()))
                result[first] = plus(whole, *step);
            return;
        }
        const std::size_t middle = (first + last + 1) / 2;
        Moments withLater = others;
        withLater.add(design, scores, starts[middle], endOf(last, starts, design));
        self(self, first, middle - 1, withLater);
        Moments withEarlier = others;
        withEarlier.add(design, scores, starts[first], starts[middle]);
        self(self, middle, last, withEarlier);
    };
    solve(solve, 0, starts.size() - 1, Moments());
    return result;
}

Matrix jackknifeMatrix(std::span<const Vector> without, const Vector& whole, std::size_t size) {
    Matrix sum{};
    for (const Vector& b : without) {
        const Vector gap = plus(b, whole, -1);
        for (std::size_t j = 0; j < size; ++j)
            sum[j] = plus(sum[j], gap, gap[j]);
    }
    const auto clusters = static_cast<double>(without.size());
    return scaled(sum, (clusters - 1) / clusters);
}

Matrix covarianceOfDraws(std::span<const Vector> draws, std::size_t size) {
    const auto count = static_cast<double>(draws.size());
    Vector mean{};
    for (const Vector& b : draws)
        mean = plus(mean, b, 1 / count);
    // The jackknife's matrix is the same sum of squares, times (count − 1) ÷ count.
    return scaled(jackknifeMatrix(draws, mean, size), count / ((count - 1) * (count - 1)));
}

}  // namespace gw::stats
