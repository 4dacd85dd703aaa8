#pragma once

#include "base/linkage.h"
#include "settings/key.h"

namespace gw::key {

GW_DATA const Key<bool> requireTrades;
GW_DATA const Key<int> tradeWithinDays;

}  // namespace gw::key
