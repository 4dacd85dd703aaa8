#pragma once

#include "dropoff/rules/rule.h"

namespace gw {

namespace key {
GW_DATA const Key<Treatment> foreignCurrency;
}  // namespace key

}  // namespace gw
