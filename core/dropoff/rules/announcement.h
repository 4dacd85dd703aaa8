#pragma once

#include "base/linkage.h"
#include "events/event.h"
#include "settings/key.h"

namespace gw {

enum class Announcements : std::uint8_t { Keep, Moved, All, AnyMove };

namespace key {
GW_DATA const Key<Announcements> announcements;
GW_DATA const Key<double> z;
}  // namespace key

/// Whether its excess return on either day is beyond z volatilities.
[[nodiscard]] bool moved(const Event& event, double z);

}  // namespace gw
