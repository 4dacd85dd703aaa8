#include "dropoff/estimators/estimator.h"

namespace gw {

const Estimators& allEstimators() {
    using namespace estimator;
    static const Estimators all{ols(), mmSas(), mmR(), m(), lts(), s(), lad(), fgls()};
    return all;
}

}  // namespace gw
