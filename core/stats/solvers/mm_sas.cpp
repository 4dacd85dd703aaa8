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
    constexpr double enoughToWarn = 1e-6;  // a rival's theta is only shown, to three places
    for (const Vector& rival : lts.rivals) {
        const double scale = mScale(design, rival, quarterBreakdown, {.guess = lts.scale});
        if (scale == 0)
            result.rivals.push_back(rival);
        else if (const Fit other = reweightAtScale(design, rival, tuningOf(options), scale, progress, enoughToWarn);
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
