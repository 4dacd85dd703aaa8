#pragma once

#include "render/chart.h"

class QPaintDevice;

namespace gw {

/// Lays out a whole figure: title, legend, plots and note. The screen and every export use it, so they cannot differ.
/// The chart libraries are widgets underneath, so it belongs to the GUI thread.
class FigurePainter {
public:
    /// Without `withText`, the title and note are left to the document that the figure goes in.
    void paint(QPaintDevice& device, const Figure& figure, const ChartStyle& style, QSize size, bool withText = true);

    /// Where a point fell in the last painting.
    [[nodiscard]] QPointF position(std::size_t plot, const Point& point) const;
    [[nodiscard]] Viewport viewport(std::size_t plot) const;

    int titleInset = 0;  ///< room kept clear at the end of the title

private:
    std::unique_ptr<Chart> lines_;
    std::unique_ptr<Chart> bars_;
    Chart* last_ = nullptr;
    QPoint origin_;
};

[[nodiscard]] bool hasBars(const Figure& figure);

}  // namespace gw
