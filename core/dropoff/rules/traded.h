#pragma once

#include "settings/key.h"

namespace gw::key {

GW_DATA const Key<bool> requireTrades;

}  // namespace gw::key
