#pragma once

#include "gamma/wacc.h"
#include "project/project.h"

namespace gw {

enum class WaccGamma : std::uint8_t { Inputs, Bootstrap };

namespace key {
GW_DATA const Key<WaccGamma> waccGamma;
GW_DATA const Key<std::size_t> waccDraws;
}  // namespace key

/// The `wacc` table, with gamma from the scenario's bootstrap if it asks for that. Throws Unavailable.
[[nodiscard]] WaccInputs waccInputsFor(const Project& project, const Progress& progress);

}  // namespace gw
