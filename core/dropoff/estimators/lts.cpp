#include "base/text.h"
#include "dropoff/estimators/estimator.h"

namespace gw {

const Estimator* estimator::lts() {
    static const Estimator declared{.id = "lts",
                                    .label = Text::tr("LTS"),
                                    .tone = 6,
                                    .solver = &stats::solver::lts(),
                                    .account =
                                        Text::tr("LTS minimises the sum of the smallest three-quarters of the squared "
                                                 "residuals. Only the bootstrap gives it standard errors."),
                                    .fewerErrors = Text::tr("LTS has only bootstrap errors.")};
    return &declared;
}

}  // namespace gw
