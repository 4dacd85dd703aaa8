#include "base/text.h"
#include "dropoff/estimators/estimator.h"

namespace gw {

const Estimator* estimator::lad() {
    static const Estimator declared{.id = "lad",
                                    .label = Text::tr("LAD"),
                                    .tone = 3,
                                    .solver = &stats::solver::lad(),
                                    .account = Text::tr("LAD minimises the sum of absolute residuals. Its errors are "
                                                        "classical, unless they come from the bootstrap."),
                                    .fewerErrors = Text::tr("LAD has only classical and bootstrap errors.")};
    return &declared;
}

}  // namespace gw
