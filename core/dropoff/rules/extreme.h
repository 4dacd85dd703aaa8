#pragma once

#include "base/linkage.h"
#include "settings/key.h"

namespace gw::key {

GW_DATA const Key<double> maxAbsDropoff;
GW_DATA const Key<double> trimPct;

}  // namespace gw::key
