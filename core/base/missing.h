#pragma once

#include <limits>

namespace gw {

/// A number that the data do not give. Every comparison with it is false.
inline constexpr double missing = std::numeric_limits<double>::quiet_NaN();

}  // namespace gw
