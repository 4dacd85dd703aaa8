#pragma once

#include "exhibit/exhibit.h"

namespace gw {

/// Bars of how often the values fall in each bin.
[[nodiscard]] Plot histogramPlot(std::span<const double> values, const QString& label, int bins = 45);

}  // namespace gw
