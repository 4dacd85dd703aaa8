#pragma once

#include "dropoff/studies/other_days.h"
#include "exhibit/exhibit.h"

namespace gw {

/// Returns, volume and each day's own fit, for ten days either side of the ex-date.
[[nodiscard]] Sheet aroundView(const OtherDays& days);

}  // namespace gw
