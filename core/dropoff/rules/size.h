#pragma once

#include "settings/key.h"

namespace gw {

namespace key {
GW_DATA const Key<double> minSizePct;
}  // namespace key

}  // namespace gw
