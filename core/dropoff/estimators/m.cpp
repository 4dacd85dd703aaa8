#include "base/text.h"
#include "dropoff/estimators/estimator.h"

namespace gw {

const Estimator* estimator::m() {
    static const Estimator declared{.id = "m",
                                    .label = Text::tr("Bisquare M"),
                                    .tone = 4,
                                    .solver = &stats::solver::m(),
                                    .account = Text::tr("Bisquare M is bisquare reweighting from least squares at k = "
                                                        "%1, with the median absolute residual as its scale.")};
    return &declared;
}

}  // namespace gw
