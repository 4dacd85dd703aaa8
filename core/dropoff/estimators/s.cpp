#include "base/text.h"
#include "dropoff/estimators/estimator.h"

namespace gw {

const Estimator* estimator::s() {
    static const Estimator declared{
        .id = "s",
        .label = Text::tr("S"),
        .tone = 5,
        .solver = &stats::solver::s(),
        .account = Text::tr("S minimises the bisquare M-scale of the residuals, with 25% breakdown.")};
    return &declared;
}

}  // namespace gw
