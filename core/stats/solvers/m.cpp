#include "stats/bisquare.h"
#include "stats/solvers/reweighting.h"

namespace gw::stats {
namespace {

Fit reweightFrom(const Design& design, const FitOptions& options, const Fit& from, const Progress& progress) {
    return reweightWithMedianScale(design, from.coefficients, tuningOf(options), progress);
}

}  // namespace

const Solver& solver::m() {
    static const Solver declared{
        .fit = reweightFrom,
        .refit = reweightFrom,
        .classical = [](const Design& design, const Fit& fit,
                        const Progress&) { return huberCovariance(design, fit, HuberForm::H1); },
        .scores = bisquareScores,
        .tuning = efficiency95};
    return declared;
}

}  // namespace gw::stats
