#pragma once

#include "base/linkage.h"
#include "settings/key.h"

namespace gw {

enum class VolatilityFrom : std::uint8_t { YearBefore, EitherSide };

namespace key {
GW_DATA const Key<VolatilityFrom> volatilityFrom;
}  // namespace key

}  // namespace gw
