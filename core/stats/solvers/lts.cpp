#include "stats/lts.h"

#include "stats/solver.h"

#include <cmath>

namespace gw::stats {
namespace {

Fit trimmedFit(const Design& design, const FitOptions& options, const Fit&, const Progress& progress) {
    return leastTrimmedSquares(design, options, progress);
}

Fit trimmedFitNear(const Design& design, const FitOptions&, const Fit& nearby, const Progress& progress) {
    return concentrate(design, nearby.coefficients, progress);
}

}  // namespace

const Solver& solver::lts() {
    static const Solver declared{
        .fit = trimmedFit,
        .refit = trimmedFitNear,
        .roughScore = [](double residual, double limit) { return std::abs(residual) > limit ? 0 : residual; },
        .trims = true};
    return declared;
}

}  // namespace gw::stats
