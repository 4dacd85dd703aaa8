#pragma once

#include "base/linkage.h"
#include "settings/scenario.h"

namespace gw {

namespace key {
GW_DATA const Key<double> maxResidual;
GW_DATA const Key<double> maxCooks;
GW_DATA const Key<double> maxDfbetas;
GW_DATA const Key<double> winsorisePct;
}  // namespace key

/// Whether the sample depends on the scenario's model.
[[nodiscard]] bool judgesOutliers(const Scenario& scenario);

}  // namespace gw
