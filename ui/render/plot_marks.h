#pragma once

#include "render/chart.h"

#include <functional>

namespace gw {

/// Where values of x and y fell on the page.
using Placing = std::function<QPointF(double x, double y)>;

/// Paints over a finished plot whatever no chart library does for us: its title, rings, labels, the user's notes, and
/// arrowheads for what the axes cut off.
void paintMarks(QPainter& painter, const Plot& plot, const Viewport& view, const Placing& place,
                const ChartStyle& style);

/// The ring around a point that is singled out.
void paintRing(QPainter& painter, QPointF centre, const ChartStyle& style);

}  // namespace gw
