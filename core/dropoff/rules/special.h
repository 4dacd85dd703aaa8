#pragma once

#include "base/linkage.h"
#include "settings/key.h"

namespace gw {

enum class Specials : std::uint8_t { Keep, Drop, DropAlone };

namespace key {
GW_DATA const Key<Specials> specials;
}  // namespace key

}  // namespace gw
