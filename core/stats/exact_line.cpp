#include "stats/exact_line.h"

#include "stats/elemental.h"
#include "stats/kernels.h"

#include <algorithm>
#include <cmath>

namespace gw::stats {
namespace {

std::size_t rowsWithin(const Design& design, const Vector& b, double distance) {
    return std::ranges::count_if(residuals(design, b), [&](double r) { return std::abs(r) <= distance; });
}

}  // namespace

std::size_t rowsOnOneLine(const Design& design, const Fit& fit) {
    if (fit.outcome == Outcome::ExactFit)
        return rowsWithin(design, fit.coefficients, 100 * design.negligibleResidual());
    // Lines through a few rows are tried on a small, even spread first, so that ordinary data cost next to nothing.
    std::vector<std::size_t> spread(std::min<std::size_t>(design.rows(), 64));
    for (std::size_t i = 0; i < spread.size(); ++i)
        spread[i] = i * design.rows() / spread.size();
    const Design few = design.withRows(spread);
    const double distance = 100 * few.negligibleResidual();
    ElementalFit line(few);
    for (std::size_t first = 0; first < few.rows(); first += (few.rows() / 32) + 1) {
        line.clear();
        for (std::size_t step = 0; step < few.rows() && !line.complete(); ++step)
            line.add((first + step) % few.rows());
        if (line.complete() && 4 * rowsWithin(few, line.coefficients(), distance) > few.rows())
            if (const std::size_t count = rowsWithin(design, line.coefficients(), distance);
                2 * count > design.rows() + design.regressors())
                return count;
    }
    return 0;
}

}  // namespace gw::stats
