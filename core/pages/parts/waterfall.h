#pragma once

#include "exhibit/exhibit.h"

namespace gw {

struct WaterfallBar {
    QString label;
    double change = 0;
    QString detail;  ///< for its tooltip
    bool lacksData = false;
};

/// Bars that lead from one theta to another. Each stands for the row of its own place.
[[nodiscard]] Plot waterfallPlot(const QString& fromName, double from, const std::vector<WaterfallBar>& bars,
                                 const QString& toName, double to);

}  // namespace gw
