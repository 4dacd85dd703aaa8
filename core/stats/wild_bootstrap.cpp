#include "stats/wild_bootstrap.h"

#include "stats/inference.h"
#include "stats/kernels.h"
#include "stats/linear_algebra.h"
#include "stats/random.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace gw::stats {
namespace {

/// The least-squares fits with every tested coefficient held to one common value.
/// With t the tested coefficients and C their block of B = (X′X)⁻¹, that value is c = 1′C⁻¹t ÷ 1′C⁻¹1, and the
/// restricted fit is b − B·C⁻¹(t − c).
std::optional<std::vector<LeastSquares>> restrictedFits(std::span<const TestedFit> fits) {
    std::vector<LeastSquares> solutions;
    std::vector<Matrix> precisions;
    double weighted = 0;
    double total = 0;
    for (const TestedFit& fit : fits) {
        const std::optional<LeastSquares> solution = leastSquares(fit.design);
        if (!solution)
            return std::nullopt;
        Matrix block{};
        for (std::size_t j = 0; j < fit.tested.size(); ++j)
            for (std::size_t k = 0; k < fit.tested.size(); ++k)
                block[j][k] = solution->inverseGram[fit.tested[j]][fit.tested[k]];
        const std::optional<Matrix> precision = inverse(block, fit.tested.size());
        if (!precision)
            return std::nullopt;
        for (std::size_t j = 0; j < fit.tested.size(); ++j) {
            for (std::size_t k = 0; k < fit.tested.size(); ++k) {
                weighted += (*precision)[j][k] * solution->coefficients[fit.tested[k]];
                total += (*precision)[j][k];
            }
        }
        solutions.push_back(*solution);
        precisions.push_back(*precision);
    }
    for (std::size_t f = 0; f < fits.size(); ++f) {
        const std::vector<std::size_t>& tested = fits[f].tested;
        Vector gaps{};
        for (std::size_t j = 0; j < tested.size(); ++j)
            gaps[j] = solutions[f].coefficients[tested[j]] - (weighted / total);
        const Vector multipliers = times(precisions[f], gaps, tested.size());
        for (std::size_t j = 0; j < tested.size(); ++j)
            solutions[f].coefficients =
                plus(solutions[f].coefficients, solutions[f].inverseGram[tested[j]], -multipliers[j]);
    }
    return solutions;
}

/// Several draws are worked out in one pass over the clusters, which costs little more than a pass for one.
constexpr std::size_t drawsAtOnce = 8;
using PerDraw = std::array<double, drawsAtOnce>;

/// The Wald statistic as a function of the clusters' signs. The rows are summed once, so that a draw costs only a few
/// operations for each cluster (Roodman, MacKinnon, Nielsen and Webb 2019).
class WildStatistic {
public:
    WildStatistic(std::span<const TestedFit> fits, const std::vector<LeastSquares>& restricted) : fits_(fits) {
        std::map<int, std::map<std::size_t, std::vector<double>>> sumsByLabelAndFit;
        for (std::size_t f = 0; f < fits.size(); ++f) {
            const TestedFit& fit = fits[f];
            firstTested_.push_back(std::exchange(testedCount_, testedCount_ + fit.tested.size()));
            const std::vector<double> r = residuals(fit.design, restricted[f].coefficients);
            const std::size_t p = fit.design.regressors();
            for (std::size_t i = 0; i < r.size(); ++i) {
                std::vector<double>& sums = sumsByLabelAndFit[fit.clusters[i]][f];
                sums.resize(p * (1 + fit.tested.size()));
                const Vector x = fit.design.row(i);
                const Vector pull = times(restricted[f].inverseGram, x, p);
                for (std::size_t j = 0; j < p; ++j) {
                    sums[j] += pull[j] * r[i];
                    for (std::size_t k = 0; k < fit.tested.size(); ++k)
                        sums[((k + 1) * p) + j] += pull[fit.tested[k]] * x[j];
                }
            }
        }
        for (const auto& [label, sumsByFit] : sumsByLabelAndFit) {
            for (const auto& [f, sums] : sumsByFit) {
                cells_.push_back({.cluster = clusters_, .fit = f, .start = sums_.size()});
                sums_.insert(sums_.end(), sums.begin(), sums.end());
            }
            ++clusters_;
        }
    }

    [[nodiscard]] std::size_t clusters() const { return clusters_; }

    /// The statistic in each draw, given each cluster's signs. Absent if the covariance of the differences is singular.
    [[nodiscard]] std::array<std::optional<double>, drawsAtOnce> at(std::span<const PerDraw> signs) const {
        std::vector<Changes> changes(fits_.size());
        for (const Cell& cell : cells_) {
            const PerDraw own = signs[cell.cluster];
            for (std::size_t j = 0; j < fits_[cell.fit].design.regressors(); ++j) {
                const double sum = sums_[cell.start + j];
                for (std::size_t d = 0; d < drawsAtOnce; ++d)
                    changes[cell.fit][j][d] += own[d] * sum;
            }
        }
        const std::vector<PerDraw> covariances = covariancesAt(signs, changes);
        std::array<std::optional<double>, drawsAtOnce> statistics;
        LargeMatrix covariance(testedCount_, std::vector<double>(testedCount_));
        for (std::size_t d = 0; d < drawsAtOnce; ++d) {
            std::vector<double> values;
            for (std::size_t f = 0; f < fits_.size(); ++f)
                for (const std::size_t column : fits_[f].tested)
                    values.push_back(changes[f][column][d]);
            for (std::size_t entry = 0; entry < covariances.size(); ++entry)
                covariance[entry / testedCount_][entry % testedCount_] = covariances[entry][d];
            statistics[d] = equalityForm(values, covariance);
        }
        return statistics;
    }

private:
    /// One cluster's rows in one fit. With B = (X′X)⁻¹, `sums_` holds Σ Bx·r from `start` on, and then Σ (Bx)ₖ·x for
    /// each tested k. Every draw reads them all, so they lie together in memory.
    struct Cell {
        std::size_t cluster = 0;
        std::size_t fit = 0;
        std::size_t start = 0;
    };

    using Changes = std::array<PerDraw, maxRegressors>;  ///< in one fit's coefficients

    /// What a cell adds to the change in its fit's tested coefficient `k`, once that change is taken off its residuals.
    [[nodiscard]] PerDraw pullOf(const Cell& cell, std::size_t k, PerDraw signs, const Changes& changes) const {
        const TestedFit& fit = fits_[cell.fit];
        const std::size_t p = fit.design.regressors();
        for (double& pull : signs)
            pull *= sums_[cell.start + fit.tested[k]];
        for (std::size_t j = 0; j < p; ++j)
            for (std::size_t d = 0; d < drawsAtOnce; ++d)
                signs[d] -= sums_[cell.start + ((k + 1) * p) + j] * changes[j][d];
        return signs;
    }

    /// The clustered covariance of the tested coefficients, row after row.
    [[nodiscard]] std::vector<PerDraw> covariancesAt(std::span<const PerDraw> signs,
                                                     const std::vector<Changes>& changes) const {
        std::vector<PerDraw> covariances(testedCount_ * testedCount_);
        std::vector<std::pair<std::size_t, PerDraw>> pulls;
        for (auto cell = cells_.begin(); cell != cells_.end();) {
            pulls.clear();
            for (const std::size_t c = cell->cluster; cell != cells_.end() && cell->cluster == c; ++cell)
                for (std::size_t k = 0; k < fits_[cell->fit].tested.size(); ++k)
                    pulls.emplace_back(firstTested_[cell->fit] + k, pullOf(*cell, k, signs[c], changes[cell->fit]));
            for (const auto& [row, first] : pulls) {
                for (const auto& [column, second] : pulls) {
                    PerDraw sum = covariances[(row * testedCount_) + column];
                    for (std::size_t d = 0; d < drawsAtOnce; ++d)
                        sum[d] += first[d] * second[d];
                    covariances[(row * testedCount_) + column] = sum;
                }
            }
        }
        return covariances;
    }

    std::span<const TestedFit> fits_;
    std::size_t clusters_ = 0;
    std::vector<Cell> cells_;  ///< in order of cluster
    std::vector<double> sums_;
    std::vector<std::size_t> firstTested_;  ///< of each fit, among all the tested coefficients
    std::size_t testedCount_ = 0;
};

}  // namespace

std::optional<double> wildEqualityP(std::span<const TestedFit> fits, const WildOptions& options,
                                    const Progress& progress) {
    const std::optional<std::vector<LeastSquares>> restricted = restrictedFits(fits);
    if (!restricted)
        return std::nullopt;
    const WildStatistic statistic(fits, *restricted);
    std::vector<PerDraw> signs(statistic.clusters(), PerDraw{1});
    const std::optional<double> observed = statistic.at(signs).front();
    if (!observed)
        return std::nullopt;
    // With few clusters some draws repeat the data, and rounding must not decide whether those count.
    const double reach = *observed * (1 - 1e-9);
    Random random(options.seed);
    std::size_t reaching = 0;
    std::vector<double> drawn(signs.size());
    for (std::size_t first = 0; first < options.draws; first += drawsAtOnce) {
        progress.checkpoint();
        for (std::size_t d = 0; d < drawsAtOnce; ++d) {
            random.fillWithSigns(drawn);
            for (std::size_t c = 0; c < signs.size(); ++c)
                signs[c][d] = drawn[c];
        }
        const std::array<std::optional<double>, drawsAtOnce> statistics = statistic.at(signs);
        for (const std::optional<double>& one :
             std::span(statistics).first(std::min(drawsAtOnce, options.draws - first)))
            reaching += one.value_or(reach) >= reach ? 1 : 0;
    }
    return static_cast<double>(1 + reaching) / static_cast<double>(1 + options.draws);
}

}  // namespace gw::stats
