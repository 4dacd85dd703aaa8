#pragma once

#include "exhibit/exhibit.h"

#include <QColor>
#include <QFont>
#include <QPen>
#include <QRectF>

#include <algorithm>
#include <memory>

class QCPPainter;
class QPainter;

namespace gw {

/// The one look that both chart libraries are given. Lengths are in units of which the type is 12 high; a figure is
/// scaled as a whole to reach its size in points.
struct ChartStyle {
    ChartStyle(const HouseStyle& house, bool dark);

    [[nodiscard]] QColor tone(int index) const;
    [[nodiscard]] QColor tint(int index, int percent) const;
    [[nodiscard]] QPen penFor(const Series& series) const;
    [[nodiscard]] QPen penFor(const Guide& guide) const;
    [[nodiscard]] QColor bandColour() const { return tint(-1, 20); }

    QFont font;
    QColor ink;
    QColor faint;
    QColor grid;
    QColor paper;
    std::vector<QColor> tones;
};

/// An axis's limits and round step.
struct Scale {
    /// Covers `data`, or the axis's own range, with ticks at least `spacing` apart over `length`.
    Scale(const Axis& axis, stats::Interval data, double length, double spacing);

    [[nodiscard]] bool holds(double value) const {
        return value >= low - (1e-9 * step) && value <= high + (1e-9 * step);
    }
    [[nodiscard]] double clamp(double value) const { return std::clamp(value, low, high); }
    [[nodiscard]] std::vector<double> ticks() const;
    [[nodiscard]] QString label(double tick) const;

    double low = 0;
    double high = 1;
    double step = 1;
    bool years = false;
};

/// What one plot showed in the last painting, and where.
struct Viewport {
    QRectF area;
    stats::Interval x;
    stats::Interval y;
};

/// Paints a figure's plots, without its title, legend and note.
class Chart {
public:
    virtual ~Chart() = default;
    virtual void paint(QCPPainter& painter, const Figure& figure, const ChartStyle& style, QSize size) = 0;

    /// Where a point fell in the last painting.
    [[nodiscard]] virtual QPointF position(std::size_t plot, double x, double y) const = 0;
    [[nodiscard]] virtual Viewport viewport(std::size_t plot) const = 0;
};

[[nodiscard]] std::unique_ptr<Chart> makeLineChart();  ///< QCustomPlot
[[nodiscard]] std::unique_ptr<Chart> makeBarChart();   ///< Qt Charts

/// The height of each line of a plot's own title.
inline constexpr int panelTitleLine = 14;

/// How wide each of a series' bars is drawn, in the units of x.
[[nodiscard]] double barWidth(const Series& bars);

/// A series' marker, for the legend.
void paintMarker(QCPPainter& painter, const Series& series, const ChartStyle& style, QPointF centre);

/// The position at which an out-of-range value is marked: just inside the nearer end of the range.
[[nodiscard]] double insideOf(stats::Interval range, double value);

}  // namespace gw
