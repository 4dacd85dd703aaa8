#pragma once

#include "settings/key.h"

namespace gw {

namespace key {
GW_DATA const Key<bool> reveal;
}  // namespace key

}  // namespace gw
