#include "base/text.h"
#include "dropoff/estimators/estimator.h"

namespace gw {

const Estimator* estimator::mmR() {
    static const Estimator declared{
        .id = "mm-r",
        .label = Text::tr("MM (as R)"),
        .tone = 2,
        .solver = &stats::solver::mmR(),
        .account =
            Text::tr("MM (as R) is the MM estimator as R's rlm defines it: an S start with 50% breakdown, and then "
                     "bisquare reweighting at k = %1.")};
    return &declared;
}

}  // namespace gw
