#pragma once

#include "base/linkage.h"
#include "events/event.h"
#include "settings/key.h"
#include "settings/scenario.h"

namespace gw {

enum class Sources : std::uint8_t { All, Matched, MatchedAndFirst, MatchedAndSecond };

namespace key {
GW_DATA const Key<Sources> sources;
}  // namespace key

/// Whose version of a dividend counts, where the two vendors differ.
[[nodiscard]] VendorMatch preferredVendor(const Scenario& scenario);

}  // namespace gw
