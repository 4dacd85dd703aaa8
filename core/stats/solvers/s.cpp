#include "stats/bisquare.h"
#include "stats/s_estimate.h"
#include "stats/solvers/reweighting.h"

namespace gw::stats {
namespace {

Fit leastScale(const Design& design, const FitOptions& options, const Fit&, const Progress& progress) {
    return sEstimate(design, quarterBreakdown, options, progress);
}

Fit leastScaleNear(const Design& design, const FitOptions&, const Fit& nearby, const Progress& progress) {
    return descendScale(design, nearby.coefficients, quarterBreakdown, progress);
}

}  // namespace

const Solver& solver::s() {
    static const Solver declared{
        .fit = leastScale,
        .refit = leastScaleNear,
        .classical = [](const Design& design, const Fit& fit,
                        const Progress&) { return huberCovariance(design, fit, HuberForm::H4); },
        .scores = bisquareScores};
    return declared;
}

}  // namespace gw::stats
