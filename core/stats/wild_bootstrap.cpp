#include "stats/wild_bootstrap.h"

#include "stats/inference.h"
#include "stats/kernels.h"
#include "stats/linear_algebra.h"
#include "stats/random.h"

#include <algorithm>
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

/// The Wald statistic as a function of the clusters' signs. The rows are summed once, so that a draw costs only a few
/// operations for each cluster (Roodman, MacKinnon, Nielsen and Webb 2019).
class WildStatistic {
public:
    WildStatistic(std::span<const TestedFit> fits, const std::vector<LeastSquares>& restricted) : fits_(fits) {
        std::map<int, std::vector<Cell>> byLabel;
        for (std::size_t f = 0; f < fits.size(); ++f) {
            const TestedFit& fit = fits[f];
            firstTested_.push_back(std::exchange(testedCount_, testedCount_ + fit.tested.size()));
            const std::vector<double> r = residuals(fit.design, restricted[f].coefficients);
            const std::size_t p = fit.design.regressors();
            for (std::size_t i = 0; i < r.size(); ++i) {
                std::vector<Cell>& cells = byLabel[fit.clusters[i]];
                if (cells.empty() || cells.back().fit != f)
                    cells.push_back({.fit = f, .sums = std::vector<double>(p * (1 + fit.tested.size()))});
                const Vector x = fit.design.row(i);
                const Vector pull = times(restricted[f].inverseGram, x, p);
                for (std::size_t j = 0; j < p; ++j) {
                    cells.back().sums[j] += pull[j] * r[i];
                    for (std::size_t k = 0; k < fit.tested.size(); ++k)
                        cells.back().sums[((k + 1) * p) + j] += pull[fit.tested[k]] * x[j];
                }
            }
        }
        for (auto& [label, cells] : byLabel)
            clusters_.push_back(std::move(cells));
    }

    [[nodiscard]] std::size_t clusters() const { return clusters_.size(); }

    /// Absent if the covariance of the differences is singular.
    [[nodiscard]] std::optional<double> at(std::span<const double> signs) const {
        std::vector<Vector> changes(fits_.size());
        for (std::size_t c = 0; c < clusters_.size(); ++c)
            for (const Cell& cell : clusters_[c])
                for (std::size_t j = 0; j < fits_[cell.fit].design.regressors(); ++j)
                    changes[cell.fit][j] += signs[c] * cell.sums[j];
        std::vector<double> values;
        for (std::size_t f = 0; f < fits_.size(); ++f)
            for (const std::size_t column : fits_[f].tested)
                values.push_back(changes[f][column]);
        return equalityForm(values, covarianceAt(signs, changes));
    }

private:
    /// One cluster's rows in one fit. With B = (X′X)⁻¹, `sums` holds Σ Bx·r, and then Σ (Bx)ₖ·x for each tested k.
    struct Cell {
        std::size_t fit = 0;
        std::vector<double> sums;
    };

    [[nodiscard]] LargeMatrix covarianceAt(std::span<const double> signs, const std::vector<Vector>& changes) const {
        LargeMatrix covariance(testedCount_, std::vector<double>(testedCount_));
        std::vector<std::pair<std::size_t, double>> pulls;
        for (std::size_t c = 0; c < clusters_.size(); ++c) {
            pulls.clear();
            for (const Cell& cell : clusters_[c]) {
                const TestedFit& fit = fits_[cell.fit];
                const std::size_t p = fit.design.regressors();
                for (std::size_t k = 0; k < fit.tested.size(); ++k) {
                    double pull = signs[c] * cell.sums[fit.tested[k]];
                    for (std::size_t j = 0; j < p; ++j)
                        pull -= cell.sums[((k + 1) * p) + j] * changes[cell.fit][j];
                    pulls.emplace_back(firstTested_[cell.fit] + k, pull);
                }
            }
            for (const auto& [row, first] : pulls)
                for (const auto& [column, second] : pulls)
                    covariance[row][column] += first * second;
        }
        return covariance;
    }

    std::span<const TestedFit> fits_;
    std::vector<std::vector<Cell>> clusters_;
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
    std::vector<double> signs(statistic.clusters(), 1);
    const std::optional<double> observed = statistic.at(signs);
    if (!observed)
        return std::nullopt;
    // With few clusters some draws repeat the data, and rounding must not decide whether those count.
    const double reach = *observed * (1 - 1e-9);
    Random random(options.seed);
    std::size_t reaching = 0;
    for (std::size_t draw = 0; draw < options.draws; ++draw) {
        progress.checkpoint();
        random.fillWithSigns(signs);
        reaching += statistic.at(signs).value_or(reach) >= reach ? 1 : 0;
    }
    return static_cast<double>(1 + reaching) / static_cast<double>(1 + options.draws);
}

}  // namespace gw::stats
