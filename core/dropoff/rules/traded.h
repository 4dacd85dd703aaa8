#pragma once

#include "settings/key.h"

namespace gw {

namespace key {
GW_DATA const Key<bool> requireTrades;
}  // namespace key

}  // namespace gw
