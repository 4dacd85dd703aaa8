#pragma once

#include "exhibit/exhibit.h"

namespace gw {

/// Bars from zero, one for each named value.
[[nodiscard]] Plot namedSpans(const std::vector<std::pair<QString, double>>& values, const QString& label,
                              int decimals);

}  // namespace gw
