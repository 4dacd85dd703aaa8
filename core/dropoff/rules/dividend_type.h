#pragma once

#include "dropoff/rules/rule.h"

namespace gw::key {

GW_DATA const Key<Treatment> capitalReturns;

}  // namespace gw::key
