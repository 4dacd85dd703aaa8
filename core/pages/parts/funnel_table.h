#pragma once

#include "dropoff/sample.h"
#include "exhibit/exhibit.h"

namespace gw {

[[nodiscard]] Table funnelTable(const Sample& sample, const Scenario& scenario);

}  // namespace gw
