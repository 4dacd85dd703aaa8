#pragma once

#include "settings/key.h"

namespace gw {

enum class Sources : std::uint8_t { All, Matched, MatchedAndFirst, MatchedAndSecond };

namespace key {
GW_DATA const Key<Sources> sources;
}  // namespace key

}  // namespace gw
