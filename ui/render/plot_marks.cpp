#include "render/plot_marks.h"

#include "exhibit/table_formats.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <set>

namespace gw {
namespace {

class MarkPainter {
public:
    MarkPainter(QPainter& painter, const Plot& plot, const Viewport& view, const Placing& place,
                const ChartStyle& style)
        : painter_(painter), plot_(plot), view_(view), place_(place), style_(style) {}

    void paintTitle() {
        const QStringList lines = printable(plot_.title).split(u'\n', Qt::SkipEmptyParts);
        double top = view_.area.top() - 5 - static_cast<double>(panelTitleLine * lines.size());
        for (const QString& line : lines) {
            QFont font = style_.font;
            font.setBold(&line != &lines.back());
            font.setPixelSize(11);
            while (font.pixelSize() > 8 && QFontMetricsF(font).horizontalAdvance(line) > view_.area.width() + 6)
                font.setPixelSize(font.pixelSize() - 1);
            write(line, {view_.area.left() - 3, top, view_.area.width() + 6, panelTitleLine}, font);
            top += panelTitleLine;
        }
    }

    void markCuts(const Series& series) {
        const bool isLine = series.mark == Mark::Line || series.mark == Mark::Dashed;
        const bool isSolid = series.mark == Mark::Bars || series.mark == Mark::Spans;
        bool wasShown = true;
        for (const Point& point : series.points) {
            const bool isCut = !shows(point.x, point.y) && series.mark != Mark::Band;
            // A line that leaves the plot is marked once, where it does.
            if (isCut && (plot_.pinsStrays || (isSolid && holds(view_.x, point.x))) && (!isLine || wasShown))
                pointTowards(point.x, point.y, style_.tone(series.tone), /*size=*/5);
            wasShown = !isCut;
            if (point.range && series.mark > Mark::Steps && series.mark != Mark::Band && series.mark != Mark::Dots &&
                holds(view_.x, point.x))
                for (const double end : {point.range->low, point.range->high})
                    if (!holds(view_.y, end))
                        pointTowards(point.x, end, isSolid ? style_.ink : style_.tone(series.tone), /*size=*/3.5);
        }
    }

    void paintRingsAndLabels() {
        findDrawn();
        for (const Series& series : plot_.series) {
            // A path's labels stand on the side towards which it heads, the last one nearest, so that none crosses
            // another's line.
            const bool isPath = series.mark == Mark::Steps && !series.points.empty();
            const int side = isPath && series.points.back().y < series.points.front().y ? 1 : -1;
            for (std::size_t left = series.points.size(); left > 0; --left) {
                const Point& point = series.points[left - 1];
                if (point.ringed && shows(point.x, point.y))
                    paintRing(painter_, place_(point.x, point.y), style_);
                if (!point.label.isEmpty() && holds(view_.x, point.x))
                    paintLabel(printable(point.label), place_(point.x, std::clamp(point.y, view_.y.low, view_.y.high)),
                               isPath ? side : 0);
            }
        }
    }

    void paintAnnotation(const Annotation& note) {
        if (!shows(note.x, note.y))
            return;
        const QString text = printable(note.text);
        QRectF box(QPointF(), QFontMetricsF(style_.font).size(0, text) + QSizeF(8, 4));
        box.moveCenter(place_(note.x, note.y));
        box.moveLeft(std::max(view_.area.left(), std::min(box.left(), view_.area.right() - box.width())));
        painter_.setPen(QPen(style_.faint, 0.7));
        painter_.setBrush(style_.paper);
        painter_.drawRect(box);
        write(text, box, style_.font);
    }

private:
    static bool holds(stats::Interval range, double value) {
        const double slack = 1e-9 * (range.high - range.low);
        return value >= range.low - slack && value <= range.high + slack;
    }

    [[nodiscard]] bool shows(double x, double y) const { return holds(view_.x, x) && holds(view_.y, y); }

    void write(const QString& text, const QRectF& box, const QFont& font) {
        painter_.setFont(font);
        painter_.setPen(style_.ink);
        painter_.drawText(box, static_cast<int>(Qt::AlignCenter) | Qt::TextDontClip, text);
    }

    /// An arrowhead just inside the edge, which points to a place beyond it.
    void pointTowards(double x, double y, const QColor& colour, double size) {
        const QPointF edge = place_(std::clamp(x, view_.x.low, view_.x.high), std::clamp(y, view_.y.low, view_.y.high));
        const QLineF outward(edge, place_(x, y));
        if (!(outward.length() > 0) || !marked_.emplace(qRound(edge.x() / 3), qRound(edge.y() / 3)).second)
            return;
        const QPointF along = QPointF(outward.dx(), outward.dy()) * size / outward.length();
        const QPointF across(-along.y(), along.x());
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(colour);
        painter_.drawPolygon(QPolygonF({edge, edge - (1.7 * along) + across, edge - (1.7 * along) - across}));
    }

    /// Notes where the markers and their intervals are, if any label must keep clear of them.
    void findDrawn() {
        const auto isLabelled = [](const Point& point) { return !point.label.isEmpty(); };
        if (std::ranges::none_of(plot_.series,
                                 [&](const Series& series) { return std::ranges::any_of(series.points, isLabelled); }))
            return;
        for (const Series& series : plot_.series) {
            for (const Point& point : series.mark == Mark::Band ? std::span<const Point>() : series.points) {
                const stats::Interval reach = series.mark == Mark::Bars
                                                  ? stats::Interval{0, point.range ? point.range->high : point.y}
                                                  : stats::Interval{point.y, point.y};
                drawn_.push_back(QRectF(place_(point.x, reach.low), place_(point.x, reach.high))
                                     .normalized()
                                     .adjusted(-3, -3, 3, 3));
            }
        }
    }

    /// How badly a label in this box, with a line to its point, would hide or cross other things.
    [[nodiscard]] double clashOf(const QRectF& box, const QLineF& leader) const {
        double clash = leader.length() + (view_.area.contains(box) ? 0 : 1e6);
        const auto crosses = [](const QLineF& line, const QRectF& area) {
            for (int part = 1; part < 10; ++part)
                if (area.contains(line.pointAt(part / 10.0)))
                    return true;
            return false;
        };
        for (const auto& [other, otherLeader] : labels_)
            clash +=
                (other.intersects(box) ? 1e4 : 0) + (crosses(leader, other) || crosses(otherLeader, box) ? 300 : 0);
        for (const QRectF& mark : drawn_)
            clash += mark.intersects(box) ? 200 : 0;
        return clash;
    }

    /// Puts the label in whichever nearby place hides the least, with a line to its point. A `side` of −1 prefers
    /// straight above the point, 1 straight below it, and 0 nowhere.
    void paintLabel(const QString& text, QPointF point, int side) {
        QFont font = style_.font;
        font.setPixelSize(10);
        const QSizeF size(QFontMetricsF(font).horizontalAdvance(text) + 4, 12);
        std::pair<QRectF, QLineF> best;
        double least = HUGE_VAL;
        for (int fall = -16; fall <= 16; ++fall) {
            for (const double reach : {0.5, 7.0, 30.0, -7.0, -30.0}) {
                const QPointF corner = point + QPointF(reach, 6.5 * fall);
                const QRectF box(corner - QPointF(reach > 0 ? 0 : size.width(), size.height() / 2), size);
                const bool isPreferred = side == 0 || (side * fall > 1 && reach < 1 && reach > 0);
                if (const double clash = clashOf(box, {point, corner}) + (isPreferred ? 0 : 180); clash < least) {
                    least = clash;
                    best = {box, {point, corner}};
                }
            }
        }
        // A label that would cover another, or leave the plot, is left out. The point's tooltip still names it.
        if (least >= 1e4)
            return;
        labels_.push_back(best);
        painter_.setPen(QPen(style_.faint, 0.6));
        painter_.drawLine(best.second);
        write(text, best.first, font);
    }

    QPainter& painter_;
    const Plot& plot_;
    const Viewport& view_;
    const Placing& place_;
    const ChartStyle& style_;
    std::set<std::pair<int, int>> marked_;
    std::vector<QRectF> drawn_;
    std::vector<std::pair<QRectF, QLineF>> labels_;
};

}  // namespace

void paintRing(QPainter& painter, QPointF centre, const ChartStyle& style) {
    painter.setPen(QPen(style.ink, 1.3));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(centre, 7, 7);
}

void paintMarks(QPainter& painter, const Plot& plot, const Viewport& view, const Placing& place,
                const ChartStyle& style) {
    painter.setRenderHint(QPainter::Antialiasing);
    MarkPainter marks(painter, plot, view, place, style);
    marks.paintTitle();
    if (plot.x.range || plot.y.range || plot.pinsStrays)
        for (const Series& series : plot.series)
            marks.markCuts(series);
    marks.paintRingsAndLabels();
    for (const Annotation& note : plot.annotations)
        marks.paintAnnotation(note);
}

}  // namespace gw
