#include "stats/quantile_regression.h"

#include "stats/elemental.h"
#include "stats/kernels.h"
#include "stats/linear_algebra.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gw::stats {
namespace {

using Basis = std::vector<std::size_t>;

/// Where a row's residual changes sign along an edge, and how much the objective's slope rises there.
struct Crossing {
    double distance;
    double rise;
    std::size_t row;
};

/// The row at which the rises, taken in order of distance, first add up to `needed`: a weighted median.
std::optional<std::size_t> turningRow(std::span<Crossing> crossings, double needed) {
    const auto riseOver = [](std::span<const Crossing> part) {
        return std::accumulate(part.begin(), part.end(), 0.0,
                               [](double sum, const Crossing& c) { return sum + c.rise; });
    };
    const double total = riseOver(crossings);
    if (crossings.empty() || total < needed)
        return std::nullopt;
    // The answer is usually among the nearest few, so the first split aims a little past it.
    double share = std::min(0.5, 2 * needed / total);
    while (crossings.size() > 1) {
        const std::size_t split =
            std::min(static_cast<std::size_t>(share * static_cast<double>(crossings.size())) + 4, crossings.size() / 2);
        const auto middle = crossings.begin() + static_cast<std::ptrdiff_t>(split);
        if (split < 16)
            std::ranges::partial_sort(crossings, middle, {}, &Crossing::distance);
        else
            std::ranges::nth_element(crossings, middle, {}, &Crossing::distance);
        const double near = riseOver(crossings.first(split));
        if (near >= needed) {
            crossings = crossings.first(split);
        } else {
            needed -= near;
            crossings = crossings.subspan(split);
        }
        share = 0.5;
    }
    return crossings.front().row;
}

/// The p independent rows that `start` fits best.
Basis nearestBasis(const Design& design, const Vector& start) {
    std::vector<double> sizes = residuals(design, start);
    std::ranges::transform(sizes, sizes.begin(), [](double r) { return std::abs(r); });
    ElementalFit elemental(design);
    Basis basis;
    std::vector<std::size_t> order(sizes.size());
    std::iota(order.begin(), order.end(), 0);
    const auto key = [&](std::size_t row) { return std::pair(sizes[row], row); };
    for (std::size_t next = 0, sorted = 0; next < order.size() && !elemental.complete(); ++next) {
        if (next == sorted) {
            sorted = std::min(order.size(), (16 * sorted) + 16);
            std::ranges::partial_sort(order, order.begin() + static_cast<std::ptrdiff_t>(sorted), {}, key);
        }
        if (elemental.add(order[next]))
            basis.push_back(order[next]);
    }
    return basis;
}

std::optional<Matrix> basisInverse(const Design& design, const Basis& basis) {
    Matrix rows{};
    std::ranges::transform(basis, rows.begin(), [&](std::size_t row) { return design.row(row); });
    return inverse(rows, design.regressors());
}

Vector throughBasis(const Design& design, const Basis& basis, const Matrix& inverted) {
    Vector y{};
    std::ranges::transform(basis, y.begin(), [&](std::size_t row) { return design.y()[row]; });
    return times(inverted, y, basis.size());
}

/// Repeated and tied rows put more than p rows on a vertex, where the simplex method can stall. Nudging each y by a
/// negligible amount of its own parts them; the best basis is then solved with the true y.
Design withoutTies(Design design) {
    const double size = design.negligibleResidual();
    std::uint64_t state = 1;
    for (double& y : design.y()) {
        state = (state * 6364136223846793005U) + 1442695040888963407U;  // Knuth's MMIX generator
        y += size * ((static_cast<double>(state >> 11U) * 0x1p-53) - 0.5);
    }
    return design;
}

/// A way out of a vertex: one basis row is freed, and the objective changes at `slope`.
struct Edge {
    std::size_t freed = 0;
    Vector direction{};
    double slope = 0;
};

class Simplex {
public:
    Simplex(const Design& design, double tau) : design_(withoutTies(design)), tau_(tau), crossings_(design.rows()) {}

    /// Moves to a vertex and returns its edges, steepest descent first; none if its rows are singular.
    std::vector<Edge> edgesAt(const Basis& basis) {
        const std::optional<Matrix> inverted = basisInverse(design_, basis);
        if (!inverted)
            return {};
        residuals_ = residuals(design_, throughBasis(design_, basis, *inverted));
        std::vector<double> signs(residuals_.size());
        std::ranges::transform(residuals_, signs.begin(), [&](double r) { return tau_ - static_cast<double>(r < 0); });
        for (const std::size_t row : basis)
            residuals_[row] = signs[row] = 0;
        Vector pull{};
        for (std::size_t j = 0; j < basis.size(); ++j)
            pull[j] = std::transform_reduce(signs.begin(), signs.end(), design_.x(j).begin(), 0.0);

        std::vector<Edge> edges;
        for (std::size_t freed = 0; freed < basis.size(); ++freed) {
            Vector up{};
            for (std::size_t j = 0; j < basis.size(); ++j)
                up[j] = (*inverted)[j][freed];
            edges.push_back({.freed = freed, .direction = up, .slope = 1 - tau_ - dot(pull, up)});
            edges.push_back({.freed = freed, .direction = plus({}, up, -1), .slope = tau_ + dot(pull, up)});
        }
        std::ranges::stable_sort(edges, {}, &Edge::slope);
        return edges;
    }

    /// The vertex at which the objective stops falling along an edge of the current one.
    std::optional<Basis> follow(Basis basis, const Edge& edge) {
        std::vector<double> rates(design_.rows());
        for (std::size_t j = 0; j < basis.size(); ++j) {
            const std::span<const double> x = design_.x(j);
            for (std::size_t i = 0; i < rates.size(); ++i)
                rates[i] += edge.direction[j] * x[i];
        }
        std::size_t count = 0;
        for (std::size_t i = 0; i < rates.size(); ++i) {
            const double rise = std::abs(rates[i]);
            const double distance = rise > 1e-9 ? residuals_[i] / rates[i] : 0;
            crossings_[count] = {.distance = distance, .rise = rise, .row = i};
            count += static_cast<std::size_t>(distance > 0);
        }
        const std::optional<std::size_t> row =
            turningRow(std::span(crossings_).first(count), std::max(0.0, -edge.slope));
        if (!row)
            return std::nullopt;
        basis[edge.freed] = *row;
        return basis;
    }

private:
    Design design_;
    double tau_;
    std::vector<double> residuals_;
    std::vector<Crossing> crossings_;
};

}  // namespace

Fit quantileRegression(const Design& design, double tau, const Vector& start, const Progress& progress) {
    constexpr double level = 1e-9;  // a slope this small is zero
    Basis basis = nearestBasis(design, start);
    if (basis.size() < design.regressors())
        return {.outcome = Outcome::Collinear};
    Simplex simplex(design, tau);
    Fit fit{.outcome = Outcome::IterationLimit};
    std::vector<Edge> edges;
    for (int pivot = 0; pivot < 2000; ++pivot) {
        progress.checkpoint();
        edges = simplex.edgesAt(basis);
        if (!edges.empty() && edges.front().slope > -level)
            fit.outcome = Outcome::Converged;
        if (edges.empty() || fit.outcome == Outcome::Converged)
            break;
        const std::optional<Basis> next = simplex.follow(basis, edges.front());
        if (!next)
            break;
        basis = *next;
    }

    const std::optional<Matrix> inverted = basisInverse(design, basis);
    if (!inverted)
        return {.outcome = Outcome::Collinear};
    fit.coefficients = throughBasis(design, basis, *inverted);
    const std::vector<double> r = residuals(design, fit.coefficients);
    const double total =
        std::transform_reduce(r.begin(), r.end(), 0.0, std::plus(), [](double v) { return std::abs(v); });
    fit.objective = total;
    if (total <= design.negligibleResidual() * static_cast<double>(r.size()))
        fit.outcome = Outcome::ExactFit;
    for (const Edge& edge : edges)
        if (fit.outcome == Outcome::Converged && edge.slope < level)
            if (const std::optional<Basis> other = simplex.follow(basis, edge))
                if (const std::optional<Matrix> otherInverted = basisInverse(design, *other))
                    fit.rivals.push_back(throughBasis(design, *other, *otherInverted));
    return fit;
}

}  // namespace gw::stats
