#pragma once

#include "render/figure_painter.h"

#include <QMouseEvent>
#include <QPixmap>
#include <QWidget>

namespace gw {

/// Shows a figure. Its points can be hovered for their values, and clicked.
class FigureView : public QWidget {
    Q_OBJECT

public:
    FigureView();

    void setFigure(Figure figure, const HouseStyle& style);
    [[nodiscard]] const Figure& figure() const { return figure_; }

    /// Rings the points that stand for this event or this row; −1 for none.
    void setSelected(int event, int row);

    /// In the widget, as last painted.
    [[nodiscard]] QPointF position(std::size_t plot, const Point& point) const {
        return painter_.position(plot, point) * zoom();
    }

Q_SIGNALS:
    void clicked(const Point& point);
    void painted();

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] const Point* pointAt(QPointF place) const;

    /// Figures follow the size of the window's own font.
    [[nodiscard]] double zoom() const { return std::max(1.0, QFontInfo(font()).pixelSize() / 13.0); }

    Figure figure_;
    HouseStyle style_;
    FigurePainter painter_;
    QPixmap cache_;
    bool current_ = false;
    int event_ = -1;
    int row_ = -1;
};

}  // namespace gw
