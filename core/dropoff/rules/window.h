#pragma once

#include "base/linkage.h"
#include "events/days_around.h"
#include "settings/scenario.h"

namespace gw {

namespace key {
GW_DATA const Key<int> cumDay;
GW_DATA const Key<int> exDay;
GW_DATA const Key<ExpectedReturn> expectedReturn;
}  // namespace key

/// The scenario with the window of days −1 to 0, and the index as the expected return.
[[nodiscard]] Scenario onUsualDays(const Scenario& scenario);

[[nodiscard]] PriceWindow windowOf(const Scenario& scenario);
/// The index's, if the market adjustment is off.
[[nodiscard]] ExpectedReturn expectationOf(const Scenario& scenario);
/// Whether the scenario's drops must be measured from the daily prices.
[[nodiscard]] bool remeasures(const Scenario& scenario);

}  // namespace gw
