#include "base/text.h"
#include "dropoff/estimators/estimator.h"

namespace gw {

const Estimator* estimator::lad() {
    static const Estimator declared{
        .id = "lad",
        .label = Text::tr("LAD"),
        .tone = 3,
        .solver = &stats::solver::lad(),
        .account = Text::tr("LAD minimises the sum of absolute residuals, and has classical errors only."),
        .fewerErrors = Text::tr("LAD has classical errors only.")};
    return &declared;
}

}  // namespace gw
