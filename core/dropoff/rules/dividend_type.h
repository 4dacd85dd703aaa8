#pragma once

#include "base/linkage.h"
#include "dropoff/rules/rule.h"

namespace gw::key {

GW_DATA const Key<Treatment> capitalReturns;

}  // namespace gw::key
