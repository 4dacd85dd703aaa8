#include "base/text.h"
#include "dropoff/estimators/estimator.h"

namespace gw {

const Estimator* estimator::ols() {
    static const Estimator declared{.id = "ols",
                                    .label = Text::tr("Least squares"),
                                    .tone = 1,
                                    .solver = &stats::solver::ols(),
                                    .account = Text::tr("Least squares minimises the sum of squared residuals.")};
    return &declared;
}

}  // namespace gw
