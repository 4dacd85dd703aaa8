#pragma once

#include "settings/key.h"

namespace gw {

enum class Announcements : std::uint8_t { Keep, Moved, All, AnyMove };

namespace key {
GW_DATA const Key<Announcements> announcements;
}  // namespace key

}  // namespace gw
