#pragma once

#include "dropoff/rules/rule.h"

namespace gw::key {

GW_DATA const Key<Treatment> foreignCurrency;

}  // namespace gw::key
