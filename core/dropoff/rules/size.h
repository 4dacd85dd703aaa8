#pragma once

#include "base/linkage.h"
#include "settings/key.h"

namespace gw::key {

GW_DATA const Key<double> minSizePct;

}  // namespace gw::key
