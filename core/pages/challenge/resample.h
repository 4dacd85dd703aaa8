#pragma once

#include "dropoff/studies/resampling.h"

namespace gw {

enum class ResampleMethod : std::uint8_t { Delete, Firm };

namespace key {
GW_DATA const Key<ResampleMethod> resampleMethod;
GW_DATA const Key<std::size_t> draws;
}  // namespace key

[[nodiscard]] ResampleOptions resampleOptions(const Scenario& scenario);

}  // namespace gw
