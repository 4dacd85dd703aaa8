#include "base/text.h"
#include "dropoff/estimators/estimator.h"

namespace gw {

const Estimator* estimator::ols() {
    static const Estimator declared{.id = "ols",
                                    .label = Text::tr("ols: least squares"),
                                    .tone = 1,
                                    .solver = &stats::solver::ols(),
                                    .account = Text::tr("ols is ordinary least squares.")};
    return &declared;
}

}  // namespace gw
