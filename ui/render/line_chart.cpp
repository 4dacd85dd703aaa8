#include "render/chart.h"

#include <qcustomplot.h>

#include <array>

namespace gw {
namespace {

QCPScatterStyle markerOf(const Series& series, const ChartStyle& style) {
    using Shape = QCPScatterStyle;
    constexpr std::array shapes{Shape::ssCircle, Shape::ssSquare, Shape::ssTriangle, Shape::ssDiamond,
                                Shape::ssTriangleInverted};
    const QColor colour = style.tone(series.tone);
    if (series.mark == Mark::Crosses)
        return {Shape::ssCross, QPen(colour, 1.1), Qt::NoBrush, 6};
    if (series.mark == Mark::Dots)
        return {Shape::ssCircle, series.hollow ? QPen(colour, 0.9) : QPen(Qt::NoPen),
                series.hollow ? QBrush(Qt::NoBrush) : QBrush(colour), series.hollow ? 4.0 : 3.2};
    return {shapes[static_cast<std::size_t>(std::max(0, series.tone)) % shapes.size()], QPen(colour, 1.2),
            series.hollow ? style.paper : colour, series.mark == Mark::Steps ? 4.5 : 7.0};
}

QString wrapped(const QString& label, const QFontMetrics& metrics, int width) {
    QStringList lines;
    for (const QString& paragraph : label.split(u'\n')) {
        lines.append(QString());
        for (const QString& word : paragraph.split(u' ', Qt::SkipEmptyParts)) {
            if (!lines.back().isEmpty() && metrics.horizontalAdvance(lines.back() + u' ' + word) > width)
                lines.append(QString());
            lines.back() =
                metrics.elidedText((lines.back() + u' ' + word).trimmed(), Qt::ElideRight, std::max(width, 100));
        }
    }
    return lines.mid(0, 4).join(u'\n');
}

/// Names down the side are cut short beyond this share of the width.
int mostNamesWidth(QSize room) {
    return room.width() * 11 / 20;
}

int namesWidth(const Axis& axis, const ChartStyle& style, QSize room) {
    int widest = room.width() / 3;
    for (const QString& name : axis.categories)
        widest = std::max(widest, QFontMetrics(style.font).horizontalAdvance(name));
    return std::min(widest, mostNamesWidth(room));
}

/// One plot's axis rectangle. It cuts everything to the axes' ranges itself, because Qt's SVG writer ignores clipping.
class Panel {
public:
    Panel(QCustomPlot& canvas, const Plot& plot, const ChartStyle& style, Scale x, Scale y)
        : plot_(plot), style_(style), x_(x), y_(y), rect_(new QCPAxisRect(&canvas)),
          key_(rect_->axis(plot.sideways ? QCPAxis::atLeft : QCPAxis::atBottom)),
          value_(rect_->axis(plot.sideways ? QCPAxis::atBottom : QCPAxis::atLeft)) {
        const auto titleLines = static_cast<int>(plot.title.isEmpty() ? 0 : plot.title.count(u'\n') + 1);
        rect_->setMinimumMargins({2, 9 + (panelTitleLine * titleLines), titleLines > 0 ? 6 : 14, 2});
        rect_->setMinimumSize(10, 10);
    }

    [[nodiscard]] QCPAxisRect* rect() const { return rect_; }
    [[nodiscard]] std::pair<QCPAxis*, QCPAxis*> axes() const { return {key_, value_}; }

    void draw(QSize room, bool labelsX, bool labelsY) {
        dress(*key_, labelsX ? plot_.x : Axis(), x_, room);
        dress(*value_, labelsY ? plot_.y : Axis(), y_, room);
        key_->setTickLabels(labelsX);
        value_->setTickLabels(labelsY);
        key_->grid()->setVisible(plot_.sideways);
        for (const Guide& guide : plot_.guides)
            drawGuide(guide);
        for (const Series& series : plot_.series)
            drawSeries(series);
    }

private:
    void dress(QCPAxis& axis, const Axis& declared, const Scale& scale, QSize room) const {
        const bool vertical = axis.orientation() == Qt::Vertical;
        const bool named = !declared.categories.isEmpty();
        const int each = (vertical ? room.height() - 45 : room.width() - 70) /
                         std::max(1, static_cast<int>(declared.categories.size()));
        QFont font = style_.font;
        font.setPixelSize(named && vertical ? std::clamp(each - 1, 6, 12) : 12);
        const QFontMetrics metrics(font);
        const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
        int widest = 0;
        for (const double tick : scale.ticks()) {
            QString text = named ? declared.categories.value(qRound(tick)) : scale.label(tick);
            if (named)
                text = vertical ? metrics.elidedText(text, Qt::ElideMiddle, mostNamesWidth(room))
                                : wrapped(text, metrics, each - 6);
            widest = std::max(widest, metrics.size(0, text).width());
            ticker->addTick(tick, text);
        }
        if (named && !vertical && widest > each) {
            font.setPixelSize(std::max(9, 12 * each / widest));
            axis.setTickLabelRotation(widest * font.pixelSize() / 12 > each ? -35 : 0);
        }
        axis.setTicker(ticker);
        // Qt's default format would set a name such as "Run 2e3" as a power of ten.
        axis.setNumberFormat("f");

        axis.setRange(scale.low, scale.high);
        axis.setRangeReversed(vertical && named);
        axis.setLabel(QFontMetrics(style_.font)
                          .elidedText(declared.label, Qt::ElideRight, vertical ? room.height() : room.width()));
        axis.setLabelFont(style_.font);
        axis.setTickLabelFont(font);
        axis.setLabelColor(style_.ink);
        axis.setTickLabelColor(style_.ink);
        axis.setBasePen(QPen(style_.faint, 1));
        axis.setTickPen(QPen(style_.faint, 1));
        axis.setTickLength(0, named ? 0 : 4);
        axis.setSubTicks(false);
        axis.setPadding(2);
        axis.setLayer("axes");
        axis.grid()->setLayer("grid");
        axis.grid()->setPen(QPen(style_.grid, 1));
        axis.grid()->setZeroLinePen(Qt::NoPen);
    }

    QCPCurve* curve(const QVector<double>& xs, const QVector<double>& ys, const QPen& pen) {
        auto* line = new QCPCurve(key_, value_);
        line->setData(xs, ys);
        line->setPen(pen);
        line->setLineStyle(pen.style() == Qt::NoPen ? QCPCurve::lsNone : QCPCurve::lsLine);
        return line;
    }

    void fill(QVector<double> xs, QVector<double> ys, const QColor& colour, const char* layer) {
        std::ranges::transform(xs, xs.begin(), [&](double x) { return x_.clamp(x); });
        std::ranges::transform(ys, ys.begin(), [&](double y) { return y_.clamp(y); });
        QCPCurve* area = curve(xs, ys, Qt::NoPen);
        area->setBrush(colour);
        area->setLayer(layer);
    }

    void drawGuide(const Guide& guide) {
        if (guide.until)
            fill({x_.low, x_.high, x_.high, x_.low}, {guide.at, guide.at, *guide.until, *guide.until},
                 style_.bandColour(), "background");
        else if (guide.onX && x_.holds(guide.at))
            curve({guide.at, guide.at}, {y_.low, y_.high}, style_.penFor(guide));
        else if (!guide.onX && y_.holds(guide.at))
            curve({x_.low, x_.high}, {guide.at, guide.at}, style_.penFor(guide));
    }

    [[nodiscard]] bool shows(const Point& point) const { return x_.holds(point.x) && y_.holds(point.y); }

    void drawLine(const Series& series) {
        const int pieces = std::ranges::all_of(series.points, [&](const Point& p) { return shows(p); }) ? 1 : 100;
        QVector<double> xs;
        QVector<double> ys;
        QVector<double> bandXs;
        QVector<double> bandYs;
        for (std::size_t i = 0; i < series.points.size(); ++i) {
            const Point& to = series.points[i];
            const Point& from = series.points[i == 0 ? 0 : i - 1];
            for (int piece = i == 0 ? pieces : 1; piece <= pieces; ++piece) {
                const double t = static_cast<double>(piece) / pieces;
                const Point at{std::lerp(from.x, to.x, t), std::lerp(from.y, to.y, t)};
                xs.append(shows(at) ? at.x : qQNaN());
                ys.append(shows(at) ? at.y : qQNaN());
                if (from.range && to.range && x_.holds(at.x)) {
                    bandXs.prepend(at.x);
                    bandXs.append(at.x);
                    bandYs.prepend(std::lerp(from.range->low, to.range->low, t));
                    bandYs.append(std::lerp(from.range->high, to.range->high, t));
                }
            }
        }
        QColor band = style_.tone(series.tone);
        band.setAlpha(45);
        if (!bandXs.isEmpty())
            fill(bandXs, bandYs, band, "background");
        // Each run inside the axes is a curve of its own.
        for (qsizetype start = 0, end = 0; start < xs.size(); start = ++end) {
            while (end < xs.size() && !qIsNaN(xs[end]))
                ++end;
            if (end - start > 1 && series.mark != Mark::Band)
                curve(xs.mid(start, end - start), ys.mid(start, end - start), style_.penFor(series));
        }
    }

    void drawIntervals(const Series& series) {
        QVector<double> xs;
        QVector<double> lows;
        QVector<double> lengths;
        for (const Point& point : series.points) {
            if (point.range && x_.holds(point.x) && y_.clamp(point.range->high) > y_.clamp(point.range->low)) {
                xs.append(point.x);
                lows.append(y_.clamp(point.range->low));
                lengths.append(y_.clamp(point.range->high) - lows.back());
            }
        }
        if (xs.isEmpty())
            return;
        auto* bars = new QCPErrorBars(key_, value_);
        bars->setDataPlottable(curve(xs, lows, Qt::NoPen));
        bars->setData(QVector<double>(xs.size()), lengths);
        bars->setSymbolGap(0);
        bars->setAntialiased(true);
        // A cut interval must not look as if it ended.
        const bool isAnyCut = std::ranges::any_of(series.points, [&](const Point& point) {
            return point.range && !(y_.holds(point.range->low) && y_.holds(point.range->high));
        });
        bars->setWhiskerWidth(series.mark == Mark::Dots || series.mark == Mark::Bars || isAnyCut ? 0 : 7);
        QPen pen = style_.penFor(series);
        if (series.mark == Mark::Dots || series.mark == Mark::Bars)
            pen = QPen(series.mark == Mark::Dots ? style_.tint(series.tone, 30) : style_.ink, 0.9);
        bars->setPen(pen);
    }

    void drawBars(const Series& series) {
        const double half = barWidth(series) / 2;
        for (const Point& p : series.points)
            fill({p.x - half, p.x + half, p.x + half, p.x - half}, {0, 0, p.y, p.y}, style_.tint(series.tone, 50),
                 "grid");
        drawIntervals(series);
    }

    void drawSeries(const Series& series) {
        if (series.mark == Mark::Band || series.mark == Mark::Bars) {
            series.mark == Mark::Band ? drawLine(series) : drawBars(series);
            return;
        }
        if (series.mark == Mark::Spans) {
            for (const Point& p : series.points) {
                const stats::Interval range = p.range.value_or(stats::Interval());
                fill({p.x - 0.33, p.x + 0.33, p.x + 0.33, p.x - 0.33}, {range.low, range.low, range.high, range.high},
                     style_.tone(series.tone), "main");
            }
            return;
        }
        series.mark <= Mark::Steps ? drawLine(series) : drawIntervals(series);
        QVector<double> xs;
        QVector<double> ys;
        for (const Point& point : series.points) {
            if (series.mark >= Mark::Steps && shows(point)) {
                xs.append(point.x);
                ys.append(point.y);
            }
        }
        curve(xs, ys, Qt::NoPen)->setScatterStyle(markerOf(series, style_));
    }

    const Plot& plot_;
    const ChartStyle& style_;
    Scale x_;
    Scale y_;
    QCPAxisRect* rect_;  ///< the canvas's layout owns it
    QCPAxis* key_;
    QCPAxis* value_;
};

class LineChart : public Chart {
public:
    void paint(QCPPainter& painter, const Figure& figure, const ChartStyle& style, QSize size) override {
        canvas_.clearPlottables();
        canvas_.plotLayout()->clear();
        canvas_.plotLayout()->setRowSpacing(2);
        canvas_.plotLayout()->setColumnSpacing(0);
        canvas_.setBackground(Qt::NoBrush);
        canvas_.setPlottingHint(QCP::phCacheLabels, false);
        axes_.clear();
        figure.across > 0 ? addGrid(figure, style, size) : addStack(figure, style, size);
        canvas_.toPainter(&painter, size.width(), size.height());
    }

    [[nodiscard]] QPointF position(std::size_t plot, double x, double y) const override {
        const auto [key, value] = axes_.at(plot);
        const QPointF place(key->coordToPixel(x), value->coordToPixel(y));
        return key->orientation() == Qt::Horizontal ? place : place.transposed();
    }

    [[nodiscard]] Viewport viewport(std::size_t plot) const override {
        const auto [key, value] = axes_.at(plot);
        return {key->axisRect()->rect(),
                {key->range().lower, key->range().upper},
                {value->range().lower, value->range().upper}};
    }

private:
    void add(Panel& panel, int row, int column) {
        canvas_.plotLayout()->addElement(row, column, panel.rect());
        axes_.push_back(panel.axes());
    }

    void addStack(const Figure& figure, const ChartStyle& style, QSize size) {
        double total = 0;
        for (const Plot& plot : figure.plots)
            total += plot.height;
        for (int row = 0; const Plot& plot : figure.plots) {
            const QSize room(size.width(), qRound(size.height() * plot.height / total));
            const auto scale = [&](const Axis& axis, stats::Interval data, bool across) {
                return across ? Scale(axis, data,
                                      room.width() - 70 - (plot.sideways ? namesWidth(plot.x, style, room) : 0), 48)
                              : Scale(axis, data, room.height() - 40, 26);
            };
            Panel panel(canvas_, plot, style,
                        scale(figure.plots.back().x, extentOf(figure.plots, /*alongX=*/true), !plot.sideways),
                        scale(plot.y, extentOf({&plot, 1}, /*alongX=*/false), plot.sideways));
            add(panel, row, 0);
            canvas_.plotLayout()->setRowStretchFactor(row++, plot.height);
            panel.rect()->setMarginGroup(QCP::msLeft | QCP::msRight, margins_);
            panel.draw(room, /*labelsX=*/&plot == &figure.plots.back(), /*labelsY=*/true);
        }
    }

    void addGrid(const Figure& figure, const ChartStyle& style, QSize size) {
        constexpr int axisWidth = 46;  // that of the y axis's labels, which only the first column has
        const int rows = (static_cast<int>(figure.plots.size()) + figure.across - 1) / figure.across;
        const QSize room((size.width() - axisWidth) / figure.across, std::max(60, size.height() / rows));
        const Scale x(figure.plots.front().x, extentOf(figure.plots, /*alongX=*/true), room.width(), 30);
        const Scale y(figure.plots.front().y, extentOf(figure.plots, /*alongX=*/false), room.height() - 50, 20);
        for (int place = 0; const Plot& plot : figure.plots) {
            const int column = place % figure.across;
            Panel panel(canvas_, plot, style, x, y);
            const int row = place++ / figure.across;
            add(panel, row, column);
            canvas_.plotLayout()->setRowStretchFactor(row, room.height() - 25 + (row == 0 ? panelTitleLine : 0) +
                                                               (row + 1 == rows ? 36 : 0));
            canvas_.plotLayout()->setColumnStretchFactor(column, room.width() + (column == 0 ? axisWidth : 0));
            panel.draw(room, /*labelsX=*/row + 1 == rows, /*labelsY=*/column == 0);
        }
    }

    /// The plot widget is never shown, so it need not draw itself.
    struct Canvas : QCustomPlot {
        Canvas() { QCoreApplication::removePostedEvents(this, QEvent::MetaCall); }
    };

    Canvas canvas_;
    QCPMarginGroup* margins_ = new QCPMarginGroup(&canvas_);
    std::vector<std::pair<QCPAxis*, QCPAxis*>> axes_;
};

}  // namespace

std::unique_ptr<Chart> makeLineChart() {
    return std::make_unique<LineChart>();
}

void paintMarker(QCPPainter& painter, const Series& series, const ChartStyle& style, QPointF centre) {
    const QCPScatterStyle marker = markerOf(series, style);
    marker.applyTo(&painter, Qt::NoPen);
    marker.drawShape(&painter, centre);
}

}  // namespace gw
