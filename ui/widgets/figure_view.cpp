#include "widgets/figure_view.h"

#include "widgets/colours.h"
#include "widgets/labels.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace gw {

FigureView::FigureView() {
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(150, 150);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void FigureView::setFigure(Figure figure, const HouseStyle& style) {
    figure_ = std::move(figure);
    style_ = style;
    current_ = false;
    setAccessibleName(figure_.title);
    setAccessibleDescription(noteOf(figure_));
    update();
}

void FigureView::setSelected(int event, int row) {
    if (std::pair(std::exchange(event_, event), std::exchange(row_, row)) != std::pair(event, row))
        update();
}

void FigureView::paintEvent(QPaintEvent* /*event*/) {
    const ChartStyle style(style_, isDark(palette()));
    const QSize pixels = size() * devicePixelRatioF();
    if (!current_ || cache_.size() != pixels) {
        if (cache_.size() != pixels)
            cache_ = QPixmap(pixels);
        cache_.setDevicePixelRatio(devicePixelRatioF() * zoom());
        cache_.fill(style.paper);
        if (!figure_.plots.empty())
            painter_.paint(cache_, figure_, style, size() / zoom());
        current_ = true;
    }
    QPainter painter(this);
    painter.drawPixmap(rect(), cache_);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(style.ink, 1.6));
    for (std::size_t plot = 0; plot < figure_.plots.size() && std::max(event_, row_) >= 0; ++plot)
        for (const Series& series : figure_.plots[plot].series)
            for (const Point& point : series.points)
                if ((point.event >= 0 && point.event == event_) || (point.row >= 0 && point.row == row_))
                    painter.drawEllipse(position(plot, point), 7, 7);
    Q_EMIT painted();
}

void FigureView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        current_ = false;
    QWidget::changeEvent(event);
}

const Point* FigureView::pointAt(QPointF place) const {
    const Point* nearest = nullptr;
    double least = 12;
    for (std::size_t plot = 0; plot < figure_.plots.size() && current_; ++plot) {
        for (const Series& series : figure_.plots[plot].series) {
            for (const Point& point : series.points) {
                // A bar or an interval counts along its whole length, though a marker itself wins.
                const stats::Interval reach = series.mark == Mark::Bars
                                                  ? stats::Interval{0, point.y}
                                                  : point.range.value_or(stats::Interval{point.y, point.y});
                const QRectF line =
                    QRectF(position(plot, {point.x, reach.low}), position(plot, {point.x, reach.high})).normalized();
                const QPointF along(std::clamp(place.x(), line.left(), line.right()),
                                    std::clamp(place.y(), line.top(), line.bottom()));
                const double distance =
                    std::min(QLineF(place, position(plot, point)).length(), QLineF(place, along).length() + 2);
                if (distance < least && !point.tip.isEmpty()) {
                    least = distance;
                    nearest = &point;
                }
            }
        }
    }
    return nearest;
}

void FigureView::mouseMoveEvent(QMouseEvent* event) {
    const Point* point = pointAt(event->position());
    setCursor(point != nullptr && std::max(point->event, point->row) >= 0 ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QToolTip::showText(event->globalPosition().toPoint(), point != nullptr ? plainTip(point->tip) : QString(), this);
}

void FigureView::mousePressEvent(QMouseEvent* event) {
    if (const Point* point = pointAt(event->position()); point != nullptr && event->button() == Qt::LeftButton)
        Q_EMIT clicked(Point(*point));
}

}  // namespace gw
