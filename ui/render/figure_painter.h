#pragma once

#include "render/chart.h"

class QPaintDevice;

namespace gw {

struct LegendEntry {
    QString name;
    QRectF area;
};

/// Lays out a whole figure: title, legend, plots and note. The screen and every export use it, so they cannot differ.
/// The chart libraries are widgets underneath, so it belongs to the GUI thread.
class FigurePainter {
public:
    /// Without `withText`, the title and note are left to the document that the figure goes in.
    void paint(QPaintDevice& device, const Figure& figure, const ChartStyle& style, QSize size, bool withText = true);

    /// Where a point fell in the last painting.
    [[nodiscard]] QPointF position(std::size_t plot, const Point& point) const;
    [[nodiscard]] Viewport viewport(std::size_t plot) const;

    [[nodiscard]] const std::vector<LegendEntry>& legend() const { return legend_; }
    /// The name of the legend's entry at that place; empty if there is none.
    [[nodiscard]] QString legendEntryAt(QPointF place) const;
    /// Where the note is, if it was cut short.
    [[nodiscard]] QRectF shortenedNote() const { return noteArea_; }

    bool isOnScreen = false;  ///< the legend then offers what is hidden, and a long note may be cut short
    int titleInset = 0;       ///< room kept clear at the end of the title

private:
    std::unique_ptr<Chart> lines_;
    std::unique_ptr<Chart> bars_;
    Chart* last_ = nullptr;
    QPoint origin_;
    std::vector<LegendEntry> legend_;
    QRectF noteArea_;
};

/// The height, in pixels, below which a plot on screen is hard to read.
constexpr int leastPlotHeight = 120;
[[nodiscard]] int rowsOfPlots(const Figure& figure);

/// Whether it is one plot of plain bars, which Qt Charts draws.
[[nodiscard]] bool isHistogram(const Figure& figure);

}  // namespace gw
