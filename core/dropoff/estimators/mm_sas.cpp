#include "base/text.h"
#include "dropoff/estimators/estimator.h"

namespace gw {

const Estimator* estimator::mmSas() {
    static const Estimator declared{
        .id = "mm-sas",
        .label = Text::tr("MM (as SAS)"),
        .tone = 0,
        .solver = &stats::solver::mmSas(),
        .account = Text::tr("MM (as SAS) is Yohai's MM estimator as SAS ROBUSTREG defines it: a least-trimmed-squares "
                            "start, the M-scale of its residuals "
                            "(k = 2.9366), and then bisquare reweighting at k = %1.")};
    return &declared;
}

}  // namespace gw
