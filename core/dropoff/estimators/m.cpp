#include "base/text.h"
#include "dropoff/estimators/estimator.h"

namespace gw {

const Estimator* estimator::m() {
    static const Estimator declared{
        .id = "m",
        .label = Text::tr("m: bisquare M"),
        .tone = 4,
        .solver = &stats::solver::m(),
        .account = Text::tr(
            "m is bisquare reweighting from least squares at k = %1, with the median absolute residual as its scale.")};
    return &declared;
}

}  // namespace gw
