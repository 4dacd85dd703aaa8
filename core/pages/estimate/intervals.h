#pragma once

#include "dropoff/studies/intervals.h"

namespace gw {

/// Whose published estimates lie beside the user's.
enum class Overlay : std::uint8_t { None, Sfg2011, Sfg2013, Frontier2016, Era2013, Other };

namespace key {
GW_DATA const Key<Across> across;
GW_DATA const Key<Overlay> published;
}  // namespace key

}  // namespace gw
