#pragma once

#include "dropoff/estimate.h"
#include "exhibit/exhibit.h"

namespace gw {

/// One line of a forest plot.
struct ForestLine {
    QString label;
    std::optional<Quantity> value;  ///< absent leaves the line empty
    int row = -1;
    bool hollow = false;
};

[[nodiscard]] Plot forestPlot(const std::vector<ForestLine>& lines, const QString& axis, int tone,
                              std::vector<Guide> guides);
/// The height ÷ width that suits that many lines.
[[nodiscard]] double forestAspect(std::size_t lines);

}  // namespace gw
