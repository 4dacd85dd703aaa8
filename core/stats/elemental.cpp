#include "stats/elemental.h"

#include "stats/linear_algebra.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace gw::stats {

ElementalFit::ElementalFit(const Design& design) : design_(&design) {
    for (std::size_t j = 0; j < design.regressors(); ++j) {
        const std::span<const double> x = design.x(j);
        const double size =
            std::transform_reduce(x.begin(), x.end(), 0.0, std::plus(), [](double v) { return std::abs(v); });
        inverseUnits_[j] = size > 0 ? static_cast<double>(x.size()) / size : 1;
    }
}

void ElementalFit::clear() {
    solution_ = {};
    taken_ = 0;
}

bool ElementalFit::add(std::size_t row) {
    const std::size_t p = design_->regressors();
    Vector x{};
    for (std::size_t j = 0; j < p; ++j)
        x[j] = design_->x(j)[row] * inverseUnits_[j];
    Vector& fresh = directions_[taken_] = x;
    for (std::size_t k = 0; k < taken_; ++k) {
        const double along = dot(fresh, directions_[k], p) * inverseSquares_[k];
        for (std::size_t j = 0; j < p; ++j)
            fresh[j] -= along * directions_[k][j];
    }
    const double square = dot(fresh, fresh, p);
    if (square <= 1e-12 * dot(x, x, p))
        return false;
    // Moving along a direction orthogonal to the earlier rows keeps them fitted.
    inverseSquares_[taken_] = 1 / square;
    const double distance = (design_->y()[row] - dot(x, solution_, p)) * inverseSquares_[taken_];
    for (std::size_t j = 0; j < p; ++j)
        solution_[j] += distance * fresh[j];
    ++taken_;
    return true;
}

Vector ElementalFit::coefficients() const {
    Vector b{};
    std::ranges::transform(solution_, inverseUnits_, b.begin(), std::multiplies());
    return b;
}

std::vector<Vector> elementalStarts(const Design& design, std::size_t count, Random& random, const Progress& progress) {
    const std::size_t n = design.rows();
    ElementalFit elemental(design);
    std::vector<Vector> starts;
    starts.reserve(count);
    while (starts.size() < count) {
        elemental.clear();
        std::size_t row = 0;
        for (std::size_t draw = 0; draw < 30 * design.regressors() && !elemental.complete(); ++draw)
            elemental.add(row = random.index(n));
        // The rows that complete the set are rare: walk on from the last draw until they turn up.
        if (!elemental.complete())
            progress.checkpoint();
        for (std::size_t step = 1; step < n && !elemental.complete(); ++step)
            elemental.add((row + step) % n);
        if (!elemental.complete())
            break;
        starts.push_back(elemental.coefficients());
    }
    return starts;
}

Design screeningRows(const Design& design, std::size_t size, Random& random) {
    return design.rows() < 2 * size ? design : design.withRows(random.subset(design.rows(), size));
}

void keepLowest(std::vector<Vector>& starts, std::span<const double> scores, std::size_t count) {
    std::vector<std::pair<double, std::size_t>> ranked(starts.size());
    for (std::size_t i = 0; i < ranked.size(); ++i)
        ranked[i] = {scores[i], i};
    const auto end = ranked.begin() + static_cast<std::ptrdiff_t>(std::min(count, ranked.size()));
    std::ranges::nth_element(ranked, end);
    std::sort(ranked.begin(), end);
    std::vector<Vector> kept(static_cast<std::size_t>(end - ranked.begin()));
    std::transform(ranked.begin(), end, kept.begin(), [&](const auto& entry) { return starts[entry.second]; });
    starts = std::move(kept);
}

}  // namespace gw::stats
