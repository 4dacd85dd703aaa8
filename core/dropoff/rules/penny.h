#pragma once

#include "base/linkage.h"
#include "settings/key.h"

namespace gw::key {

GW_DATA const Key<double> minDividend;
GW_DATA const Key<double> minPrice;
GW_DATA const Key<bool> dropZeroChange;

}  // namespace gw::key
