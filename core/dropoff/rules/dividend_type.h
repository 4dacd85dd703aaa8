#pragma once

#include "dropoff/rules/rule.h"

namespace gw {

namespace key {
GW_DATA const Key<Treatment> capitalReturns;
}  // namespace key

}  // namespace gw
