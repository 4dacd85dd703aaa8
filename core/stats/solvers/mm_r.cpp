#include "stats/s_estimate.h"
#include "stats/solvers/reweighting.h"

namespace gw::stats {
namespace {

Fit rMm(const Design& design, const FitOptions& options, const Fit&, const Progress& progress) {
    const Fit start = sEstimate(design, halfBreakdown, options, progress);
    return efficientStage(design, start, start.coefficients, tuningOf(options), progress);
}

Fit rMmNear(const Design& design, const FitOptions& options, const Fit& nearby, const Progress& progress) {
    return efficientStage(design, descendScale(design, nearby.start, halfBreakdown, progress), nearby.coefficients,
                          tuningOf(options), progress);
}

}  // namespace

const Solver& solver::mmR() {
    static const Solver declared{
        .fit = rMm,
        .refit = rMmNear,
        .classical = [](const Design& design, const Fit& fit,
                        const Progress&) { return huberCovariance(design, fit, HuberForm::H1AsR); },
        .scores = bisquareScores,
        .tuning = efficiency95};
    return declared;
}

}  // namespace gw::stats
