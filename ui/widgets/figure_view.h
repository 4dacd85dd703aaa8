#pragma once

#include "render/figure_painter.h"

#include <QFontInfo>
#include <QPixmap>
#include <QToolButton>

#include <set>

namespace gw {

/// Shows a figure. Its points can be hovered, clicked or boxed, and it can be zoomed and dragged.
class FigureView : public QWidget {
    Q_OBJECT

public:
    FigureView();

    /// Shows a figure. The zoom is kept if this is the same figure with other numbers.
    void setFigure(Figure figure, const HouseStyle& style);
    [[nodiscard]] const Figure& figure() const { return figure_; }
    /// Outlines the points that stand for these events or these rows.
    void setSelected(std::set<int> events, std::set<int> rows);
    /// The position of a point in the widget, as last painted.
    [[nodiscard]] QPointF position(std::size_t plot, const Point& point) const {
        return painter_.position(plot, point) * scale();
    }
    [[nodiscard]] Viewport viewport(std::size_t plot) const;
    /// The plot and the values under a place in the widget, rounded for people to read; absent outside the plots.
    [[nodiscard]] std::optional<Annotation> valuesAt(QPointF place) const;
    /// Sets whether a drag draws a selection box. Otherwise a drag pans.
    void setSelectable(bool selectable);

    /// Shows a button that emits `editWanted`, and makes a click on the legend emit `legendClicked`.
    void makeEditable();
    /// Where the legend's entry of that name was last painted.
    [[nodiscard]] QRectF legendArea(const QString& name) const;
    /// While dragging is on, a press or a drag emits `dragged` with its position, and neither pans nor selects.
    void setDragging(bool dragging) { dragging_ = dragging; }

Q_SIGNALS:
    /// Emitted when the user picks points by a click or a box. `points` is empty after a click on nothing, and `added`
    /// is true if Ctrl or Shift was held.
    void picked(const std::vector<Point>& points, bool added);
    void painted();
    void dragged(double x, double y);
    void legendClicked(const QString& name);
    void editWanted();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        QPointF start;
        QPointF last;
        bool pans = false;
        bool moved = false;
    };
    using Visit = std::function<void(std::size_t plot, const Series&, const Point&, QPointF place)>;

    void forEachShown(const Visit& visit) const;
    [[nodiscard]] std::optional<Point> pointAt(QPointF place) const;
    /// Shows what lies under `from` over the whole of the plot at `place`.
    void reframe(QPointF place, const std::function<QRectF(const QRectF& area)>& from);
    void zoomAbout(QPointF place, double factor);
    void pan(QPointF place, QPointF by);
    void resetZoom();
    bool reportDrag(const QMouseEvent& event);
    void hover(const QMouseEvent& event);
    [[nodiscard]] QString legendEntryAt(QPointF place) const;
    void render();
    /// Figures follow the size of the window's own font.
    [[nodiscard]] double scale() const { return std::max(1.0, QFontInfo(font()).pixelSize() / 13.0); }

    Figure figure_;
    std::optional<Figure> zoomed_;
    HouseStyle style_;
    FigurePainter painter_;
    QPixmap cache_;
    bool current_ = false;
    bool dragging_ = false;
    bool isEditable_ = false;
    std::set<int> events_;
    std::set<int> rows_;
    std::optional<Drag> drag_;
    QWidget* tools_;
    QToolButton* box_;
    QToolButton* hand_;
    QToolButton* reset_;
    QToolButton* edit_;
};

}  // namespace gw
