#include "widgets/figure_view.h"

#include "base/text.h"
#include "widgets/boxes.h"
#include "widgets/colours.h"
#include "widgets/icons.h"
#include "widgets/labels.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QResizeEvent>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolTip>
#include <QWheelEvent>

#include <algorithm>
#include <cmath>
#include <map>

namespace gw {
namespace {

void frame(Plot& plot, const std::optional<stats::Interval>& x, const std::optional<stats::Interval>& y) {
    plot.x.range = x;
    plot.y.range = y;
    plot.pinsStrays = false;
}

/// Converts a range of pixels to values, on an axis where `values` spanned `ends`. A zoom too deep to label is refused.
stats::Interval rangeUnder(stats::Interval pixels, stats::Interval ends, stats::Interval values) {
    const auto valueAt = [&](double pixel) {
        return std::lerp(values.low, values.high, (pixel - ends.low) / (ends.high - ends.low));
    };
    const auto [low, high] = std::minmax({valueAt(pixels.low), valueAt(pixels.high)});
    return high - low > 1e-6 && high - low < 1e12 ? stats::Interval{low, high} : values;
}

QString valuesText(const Plot& plot, const Series& series, const Point& point) {
    const auto along = [](const Axis& axis, double value) {
        const QString text = axis.categories.isEmpty() ? formatNumber(value) : axis.categories.value(qRound(value));
        return axis.label.isEmpty() ? text : Text::tr("%1: %2").arg(axis.label, text);
    };
    return (series.name + u'\n' + along(plot.x, point.x) + u'\n' + along(plot.y, point.y)).trimmed();
}

}  // namespace

FigureView::FigureView()
    : box_(iconButton("select", Text::tr("Select"),
                      Text::tr("Drag a box to select events. Ctrl or Shift adds to the selection."), [] {})),
      hand_(iconButton("pan", Text::tr("Pan"),
                       Text::tr("Drag to move the view. The middle button always does, and so do the arrow keys."),
                       [] {})),
      reset_(iconButton("reset", Text::tr("Reset the view"),
                        Text::tr("Shows the whole figure again (0, or a double click)."), [this] { resetZoom(); })),
      edit_(
          iconButton("edit", Text::tr("Edit the figure"),
                     Text::tr("Changes its title, axes, legend and size, adds a note or a line, and saves or pins it."),
                     [this] { Q_EMIT editWanted(); })) {
    painter_.isOnScreen = true;
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(150, 130);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setFocusPolicy(Qt::StrongFocus);
    const auto zoomer = [this](double factor) {
        return [this, factor] { zoomAbout(viewport(0).area.center(), factor); };
    };
    tools_ = rowOf(
        {box_, hand_,
         iconButton("zoom_in", Text::tr("Zoom in"), Text::tr("Zooms in (+, or Ctrl and the wheel)."), zoomer(1 / 1.5)),
         iconButton("zoom_out", Text::tr("Zoom out"), Text::tr("Zooms out (−, or Ctrl and the wheel)."), zoomer(1.5)),
         reset_, edit_});
    edit_->setObjectName("editFigure");
    edit_->hide();
    tools_->layout()->setSpacing(0);
    tools_->setParent(this);
    tools_->setCursor(Qt::ArrowCursor);
    for (QToolButton* mode : {box_, hand_}) {
        mode->setCheckable(true);
        connect(mode, &QToolButton::clicked, this, [this, mode] {
            box_->setChecked(mode == box_);
            hand_->setChecked(mode == hand_);
        });
    }
    box_->setChecked(true);
    hand_->setObjectName("pan");
    reset_->setObjectName("resetZoom");
    reset_->setEnabled(false);
    setSelectable(false);
}

void FigureView::setSelectable(bool selectable) {
    box_->setVisible(selectable);
    hand_->setVisible(selectable);
    resizeEvent(nullptr);
}

void FigureView::makeEditable() {
    isEditable_ = true;
    edit_->show();
    resizeEvent(nullptr);
}

QRectF FigureView::legendArea(const QString& name) const {
    const auto found = std::ranges::find(painter_.legend(), name, &LegendEntry::name);
    return found == painter_.legend().end() ? QRectF()
                                            : QRectF(found->area.topLeft() * scale(), found->area.size() * scale());
}

void FigureView::setFigure(Figure figure, const HouseStyle& style) {
    const auto sameAxes = [](const Plot& a, const Plot& b) {
        return a.x.label == b.x.label && a.y.label == b.y.label && a.x.categories.size() == b.x.categories.size();
    };
    if (zoomed_ && figure.id == figure_.id && std::ranges::equal(figure.plots, figure_.plots, sameAxes)) {
        const Figure before = std::exchange(*zoomed_, figure);
        for (std::size_t plot = 0; plot < figure.plots.size(); ++plot)
            frame(zoomed_->plots[plot], before.plots[plot].x.range, before.plots[plot].y.range);
    } else {
        resetZoom();
    }
    figure_ = std::move(figure);
    style_ = style;
    current_ = false;
    tools_->setVisible(!figure_.title.isEmpty());
    setAccessibleName(figure_.title);
    setAccessibleDescription(noteOf(figure_));
    update();
}

void FigureView::setSelected(std::set<int> events, std::set<int> rows) {
    if (events != events_ || rows != rows_)
        update();
    events_ = std::move(events);
    rows_ = std::move(rows);
}

Viewport FigureView::viewport(std::size_t plot) const {
    Viewport view = painter_.viewport(plot);
    view.area = QRectF(view.area.topLeft() * scale(), view.area.size() * scale());
    return view;
}

std::optional<Annotation> FigureView::valuesAt(QPointF place) const {
    for (std::size_t plot = 0; plot < figure_.plots.size() && current_; ++plot) {
        const auto [area, x, y] = viewport(plot);
        const QPointF low = position(plot, {x.low, y.low});
        const QPointF span = position(plot, {x.high, y.high}) - low;
        const QPointF along((place.x() - low.x()) / span.x(), (place.y() - low.y()) / span.y());
        const QPointF shares = figure_.plots[plot].sideways ? along.transposed() : along;
        const auto rounded = [](stats::Interval range, double share) {
            const double scale = std::pow(10.0, std::ceil(-std::log10((range.high - range.low) / 50)));
            return std::round(std::lerp(range.low, range.high, share) * scale) / scale;
        };
        if (area.contains(place))
            return Annotation{.x = rounded(x, shares.x()), .y = rounded(y, shares.y()), .plot = static_cast<int>(plot)};
    }
    return std::nullopt;
}

void FigureView::render() {
    const QSize pixels = size() * devicePixelRatioF();
    if (current_ && cache_.size() == pixels)
        return;
    const ChartStyle style(style_, isDark(palette()));
    if (cache_.size() != pixels)
        cache_ = QPixmap(pixels);
    cache_.setDevicePixelRatio(devicePixelRatioF() * scale());
    cache_.fill(style.paper);
    painter_.titleInset = qRound(tools_->width() / scale());
    if (!figure_.plots.empty())
        painter_.paint(cache_, zoomed_ ? *zoomed_ : figure_, style, size() / scale());
    current_ = true;
}

void FigureView::paintEvent(QPaintEvent* /*event*/) {
    render();
    QPainter painter(this);
    painter.drawPixmap(rect(), cache_);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(palette().color(QPalette::Text), 1.3));
    const double radius = scale() * (events_.size() > 40 && rows_.empty() ? 3.5 : 7);
    if (!events_.empty() || !rows_.empty())
        forEachShown([&](std::size_t plot, const Series& series, const Point& point, QPointF place) {
            if (!events_.contains(point.event) && !rows_.contains(point.row))
                return;
            painter.setBrush(series.mark == Mark::Bars ? QBrush(cautionWash.darker()) : Qt::NoBrush);
            const double half = barWidth(series) / 2;
            if (series.mark == Mark::Bars)
                painter.drawRect(QRectF(position(plot, {point.x - half, 0}), position(plot, {point.x + half, point.y}))
                                     .normalized() &
                                 viewport(plot).area);
            else
                painter.drawRect(QRectF(place - QPointF(radius, radius), place + QPointF(radius, radius)));
        });
    painter.setBrush(Qt::NoBrush);
    painter.setPen(palette().color(QPalette::Link));
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange))
        painter.drawRect(rect());
    painter.setBrush(accentWash);
    if (drag_ && drag_->moved && !drag_->pans)
        painter.drawRect(QRectF(drag_->start, drag_->last));
    Q_EMIT painted();
}

void FigureView::resizeEvent(QResizeEvent* /*event*/) {
    tools_->adjustSize();
    tools_->move(width() - tools_->width() - 2, 2);
}

void FigureView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        current_ = false;
    QWidget::changeEvent(event);
}

void FigureView::forEachShown(const Visit& visit) const {
    for (std::size_t plot = 0; plot < figure_.plots.size() && current_; ++plot) {
        const Viewport view = viewport(plot);
        const bool pins = figure_.plots[plot].pinsStrays && !zoomed_;
        for (const Series& series : figure_.plots[plot].series) {
            for (const Point& point : series.mark == Mark::Band ? std::span<const Point>() : series.points) {
                const QPointF place = position(plot, point);
                if (view.area.adjusted(-1, -1, 1, 1).contains(place))
                    visit(plot, series, point, place);
                else if ((pins && series.mark >= Mark::Steps) ||
                         (series.mark == Mark::Bars && point.x > view.x.low && point.x < view.x.high))
                    visit(plot, series, point, position(plot, {insideOf(view.x, point.x), insideOf(view.y, point.y)}));
            }
        }
    }
}

std::optional<Point> FigureView::pointAt(QPointF place) const {
    std::optional<Point> nearest;
    double least = 12 * scale();
    forEachShown([&](std::size_t plot, const Series& series, const Point& point, QPointF marker) {
        // A bar or an interval counts along its whole length, though a marker itself wins.
        const stats::Interval reach = series.mark == Mark::Bars
                                          ? stats::Interval{0, point.y}
                                          : point.range.value_or(stats::Interval{point.y, point.y});
        const QRectF line =
            QRectF(position(plot, {point.x, reach.low}), position(plot, {point.x, reach.high})).normalized();
        const QPointF along(std::clamp(place.x(), line.left(), line.right()),
                            std::clamp(place.y(), line.top(), line.bottom()));
        if (const double distance = std::min(QLineF(place, marker).length(), QLineF(place, along).length() + 2);
            distance < least) {
            least = distance;
            nearest = point;
            nearest->tip = point.tip.isEmpty() ? valuesText(figure_.plots[plot], series, point) : point.tip;
        }
    });
    return nearest;
}

void FigureView::reframe(QPointF place, const std::function<QRectF(const QRectF&)>& from) {
    if (figure_.plots.empty())
        return;
    render();
    std::size_t plot = 0;
    const auto isBefore = [&](const QRectF& area) {
        return place.y() > area.bottom() ||
               (figure_.across > 0 && place.x() > area.right() + 8 && place.y() > area.top());
    };
    while (plot + 1 < figure_.plots.size() && isBefore(viewport(plot).area))
        ++plot;
    const Viewport view = viewport(plot);
    const QRectF wanted = from(view.area);
    const QPointF low = position(plot, {view.x.low, view.y.low});
    const QPointF high = position(plot, {view.x.high, view.y.high});
    const stats::Interval across = rangeUnder({wanted.left(), wanted.right()}, {low.x(), high.x()},
                                              figure_.plots[plot].sideways ? view.y : view.x);
    const stats::Interval down = rangeUnder({wanted.top(), wanted.bottom()}, {low.y(), high.y()},
                                            figure_.plots[plot].sideways ? view.x : view.y);
    const stats::Interval values = figure_.plots[plot].sideways ? across : down;
    Figure& framed = zoomed_ ? *zoomed_ : zoomed_.emplace(figure_);
    for (Plot& each : framed.plots)  // they share their x axis
        frame(each, each.sideways ? down : across,
              &each == &framed.plots[plot] || framed.across > 0 ? std::optional(values) : each.y.range);
    reset_->setEnabled(true);
    current_ = false;
    update();
}

void FigureView::zoomAbout(QPointF place, double factor) {
    reframe(place, [&](const QRectF& area) {
        const QPointF fixed(std::clamp(place.x(), area.left(), area.right()),
                            std::clamp(place.y(), area.top(), area.bottom()));
        return QRectF(fixed + ((area.topLeft() - fixed) * factor), area.size() * factor);
    });
}

void FigureView::pan(QPointF place, QPointF by) {
    reframe(place, [&](const QRectF& area) { return area.translated(-by); });
}

void FigureView::resetZoom() {
    zoomed_.reset();
    reset_->setEnabled(false);
    current_ = false;
    update();
}

bool FigureView::reportDrag(const QMouseEvent& event) {
    if (!dragging_ || !event.buttons().testFlag(Qt::LeftButton) || figure_.plots.empty())
        return false;
    const auto [area, x, y] = viewport(0);
    Q_EMIT dragged(std::lerp(x.low, x.high, (event.position().x() - area.left()) / area.width()),
                   std::lerp(y.high, y.low, (event.position().y() - area.top()) / area.height()));
    return true;
}

void FigureView::mousePressEvent(QMouseEvent* event) {
    if (reportDrag(*event))
        return;
    if (event->button() != Qt::RightButton)
        drag_ = {event->position(), event->position(),
                 event->button() == Qt::MiddleButton || box_->isHidden() || hand_->isChecked()};
}

QString FigureView::legendEntryAt(QPointF place) const {
    return isEditable_ ? painter_.legendEntryAt(place / scale()) : QString();
}

void FigureView::hover(const QMouseEvent& event) {
    const std::optional<Point> point = pointAt(event.position());
    const bool onLegend = !legendEntryAt(event.position()).isEmpty();
    QString tip = point ? point->tip : QString();
    if (onLegend)
        tip = Text::tr("Click to hide this, or to show it again.");
    else if (painter_.shortenedNote().contains(event.position() / scale()))
        tip = noteOf(figure_);
    setCursor(onLegend || (point && std::max(point->event, point->row) >= 0) ? Qt::PointingHandCursor
                                                                             : Qt::ArrowCursor);
    QToolTip::showText(event.globalPosition().toPoint(), tip.isEmpty() ? QString() : plainTip(tip), this);
}

void FigureView::mouseMoveEvent(QMouseEvent* event) {
    if (reportDrag(*event))
        return;
    if (!drag_) {
        hover(*event);
        return;
    }
    if (!drag_->moved && (event->position() - drag_->start).manhattanLength() < 5)
        return;
    drag_->moved = true;
    const QPointF step = event->position() - std::exchange(drag_->last, event->position());
    drag_->pans ? pan(drag_->start, step) : update();
}

void FigureView::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
    update();
    if (!drag || (drag->moved && drag->pans) || event->button() != Qt::LeftButton)
        return;
    if (const QString entry = legendEntryAt(event->position()); !entry.isEmpty() && !drag->moved) {
        Q_EMIT legendClicked(entry);
        return;
    }
    std::vector<Point> points;
    if (drag->moved)
        forEachShown([&, box = QRectF(drag->start, event->position()).normalized()](std::size_t, const Series&,
                                                                                    const Point& point, QPointF place) {
            if (box.contains(place))
                points.push_back(point);
        });
    else if (const std::optional<Point> point = pointAt(event->position()))
        points.push_back(*point);
    Q_EMIT picked(points, event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier));
}

void FigureView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    resetZoom();
}

void FigureView::wheelEvent(QWheelEvent* event) {
    // On a page that must be scrolled, the wheel alone scrolls it.
    for (QWidget* holder = parentWidget(); holder != nullptr; holder = holder->parentWidget()) {
        const auto* page = qobject_cast<QScrollArea*>(holder);
        if (page != nullptr && page->verticalScrollBar()->maximum() > 0 &&
            !event->modifiers().testFlag(Qt::ControlModifier)) {
            event->ignore();
            return;
        }
    }
    zoomAbout(event->position(), std::pow(1.25, -event->angleDelta().y() / 120.0));
}

void FigureView::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, QPointF> steps{
        {Qt::Key_Left, {40, 0}}, {Qt::Key_Right, {-40, 0}}, {Qt::Key_Up, {0, 40}}, {Qt::Key_Down, {0, -40}}};
    if (steps.contains(event->key()))
        pan({}, steps.at(event->key()));
    else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal || event->key() == Qt::Key_Minus)
        zoomAbout(viewport(0).area.center(), event->key() == Qt::Key_Minus ? 1.5 : 1 / 1.5);
    else if (event->key() == Qt::Key_0)
        resetZoom();
    else
        QWidget::keyPressEvent(event);
}

}  // namespace gw
