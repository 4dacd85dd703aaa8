#include "stats/bisquare.h"
#include "stats/lts.h"
#include "stats/solvers/reweighting.h"

namespace gw::stats {
namespace {

constexpr double efficiency85 = 3.44;

Fit withSasScale(const Design& design, Fit lts) {
    if (lts.hasCoefficients())
        lts.scale = mScale(design, lts.coefficients, quarterBreakdown);
    return lts;
}

Fit sasMm(const Design& design, const FitOptions& options, const Fit&, const Progress& progress) {
    const Fit lts = withSasScale(design, leastTrimmedSquares(design, options, progress));
    Fit result = efficientStage(design, lts, lts.coefficients, tuningOf(options), progress);
    for (const Vector& rival : lts.rivals) {
        const Fit start = withSasScale(design, {.outcome = Outcome::Converged, .coefficients = rival});
        if (const Fit other = efficientStage(design, start, rival, tuningOf(options), progress);
            other.hasCoefficients())
            result.rivals.push_back(other.coefficients);
    }
    return result;
}

Fit sasMmNear(const Design& design, const FitOptions& options, const Fit& nearby, const Progress& progress) {
    return efficientStage(design, withSasScale(design, concentrate(design, nearby.start, progress)),
                          nearby.coefficients, tuningOf(options), progress);
}

}  // namespace

const Solver& solver::mmSas() {
    static const Solver declared{
        .fit = sasMm,
        .refit = sasMmNear,
        .classical = [](const Design& design, const Fit& fit,
                        const Progress&) { return huberCovariance(design, fit, HuberForm::H4); },
        .scores = bisquareScores,
        .tuning = efficiency85};
    return declared;
}

}  // namespace gw::stats
