#include "stats/trimming.h"

#include "stats/linear_algebra.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace gw::stats {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

}  // namespace

NormalEquations Trimmer::at(const Vector& b) {
    findLimit(b);
    return trimmedEquations(*design_, b, sizes_, limit_);
}

// A few vector counts, steered by interpolation from the last limit, cost a tenth of a selection.
void Trimmer::findLimit(const Vector& b) {
    double low = -1;
    double high = unbounded;
    std::size_t atLow = 0;
    std::size_t atHigh = sizes_.size();
    for (int attempt = 0; attempt < 12; ++attempt) {
        const std::size_t count =
            attempt == 0 ? absoluteResiduals(*design_, b, sizes_, limit_) : countAtMost(sizes_, limit_);
        if (count == rank_)
            return;
        (count < rank_ ? low : high) = limit_;
        (count < rank_ ? atLow : atHigh) = count;
        const auto wanted = static_cast<double>(rank_);
        if (low >= 0 && high < unbounded) {
            const double share = (wanted - static_cast<double>(atLow)) / static_cast<double>(atHigh - atLow);
            limit_ = low + ((high - low) * share);
        } else {
            const double ratio = wanted / std::max(1.0, static_cast<double>(count));
            limit_ *= 1 + (stride_ * (std::min(ratio * ratio, 8.0) - 1));
        }
    }
    selectBetween(low, high, rank_ - atLow);
}

/// Takes the `needed` smallest sizes in (low, high]. Of equal sizes, the later rows go.
void Trimmer::selectBetween(double low, double high, std::size_t needed) {
    bracket_.clear();
    for (std::size_t i = 0; i < sizes_.size(); ++i)
        if (std::max(low - sizes_[i], sizes_[i] - high) <= 0 && sizes_[i] != low)
            bracket_.emplace_back(sizes_[i], i);
    const auto last = bracket_.begin() + static_cast<std::ptrdiff_t>(needed - 1);
    std::ranges::nth_element(bracket_, last);
    limit_ = last->first;
    std::for_each(last + 1, bracket_.end(), [&](const auto& entry) { sizes_[entry.second] = unbounded; });
}

NearbyTrimmer::NearbyTrimmer(const Design& design, std::size_t kept, Trimmer& whole, const Vector& centre,
                             double radius)
    : centre_(centre), sure_(whole.at(centre)) {
    const std::size_t p = design.regressors();
    const std::optional<Matrix> inverted = inverse(sure_.gram, p);
    if (!inverted)
        return;
    shape_ = sure_.gram;
    reach_ = radius * std::sqrt(sure_.loss / static_cast<double>(design.rows()));
    limit_ = whole.limit();
    slack_ = 0.3 * reach_ / std::sqrt(static_cast<double>(kept));

    std::vector<double> moves(design.rows());  // squared
    for (std::size_t j = 0; j < p; ++j)
        for (std::size_t k = 0; k <= j; ++k) {
            const double factor = (j == k ? 1 : 2) * (*inverted)[j][k] * reach_ * reach_;
            const double* first = design.x(j).data();
            const double* second = design.x(k).data();
            for (std::size_t i = 0; i < moves.size(); ++i)
                moves[i] += factor * first[i] * second[i];
        }
    Aligned sizes;
    absoluteResiduals(design, centre, sizes);
    std::vector<std::size_t> rows(design.rows());
    std::size_t doubtful = 0;
    for (std::size_t i = 0; i < design.rows(); ++i) {
        const double gap = std::max(0.0, std::abs(sizes[i] - limit_) - (1.001 * slack_));
        rows[doubtful] = i;
        doubtful += gap * gap <= moves[i] ? 1 : 0;
    }
    rows.resize(doubtful);
    for (const std::size_t i : rows)
        sizes[i] = unbounded;
    const std::size_t staying = countAtMost(sizes, limit_) - (design.paddedRows() - design.rows());
    if (staying >= kept || staying + doubtful <= kept)
        return;
    sure_ = trimmedEquations(design, centre, sizes, limit_);
    doubtful_ = design.withRows(rows);
    trimmer_.emplace(doubtful_, kept - staying, limit_,
                     static_cast<double>(kept - staying) / static_cast<double>(kept));
}

std::optional<NormalEquations> NearbyTrimmer::at(const Vector& b) {
    const std::size_t p = doubtful_.regressors();
    const Vector move = plus(b, centre_, -1);
    if (!trimmer_ || quadraticForm(shape_, move, p) > reach_ * reach_)
        return std::nullopt;
    std::optional<NormalEquations> sums = trimmer_->at(b);
    if (std::abs(trimmer_->limit() - limit_) > slack_)
        return std::nullopt;
    sums->loss += sure_.loss;
    for (std::size_t j = 0; j < p; ++j) {
        const double pull = dot(sure_.gram[j], move, p);
        sums->loss += move[j] * (pull - (2 * sure_.score[j]));
        sums->score[j] += sure_.score[j] - pull;
        for (std::size_t k = 0; k < p; ++k)
            sums->gram[j][k] += sure_.gram[j][k];
    }
    return sums;
}

}  // namespace gw::stats
