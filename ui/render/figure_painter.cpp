#include "render/figure_painter.h"

#include "base/text.h"
#include "exhibit/table_formats.h"

#include <QRect>

#include <qcustomplot.h>

namespace gw {
namespace {

/// Writes wrapped text at the top or the bottom of `room`, and takes that much off it.
void paintText(QCPPainter& painter, QRect& room, const QString& text, const QFont& font, const QColor& colour,
               Qt::AlignmentFlag edge) {
    if (text.isEmpty())
        return;
    const QString plain = printable(text);
    const int height = qCeil(QFontMetricsF(font).boundingRect(QRectF(room), Qt::TextWordWrap, plain).height());
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(QRectF(room), static_cast<int>(Qt::TextWordWrap) | Qt::TextDontClip | edge, plain);
    room.adjust(0, edge == Qt::AlignTop ? height + 3 : 0, 0, edge == Qt::AlignTop ? 0 : -height - 3);
}

class Legend {
public:
    Legend(QCPPainter& painter, const ChartStyle& style, QRect& room)
        : painter_(painter), style_(style), room_(room), metrics_(style.font), x_(room.left()) {}

    void add(const Series& series) {
        const std::optional<QRectF> key = place(series.name);
        if (!key)
            return;
        const bool solid = series.mark == Mark::Spans || series.mark == Mark::Bars;
        if (solid)
            painter_.fillRect(*key, style_.tone(series.tone));
        if (series.mark <= Mark::Steps)
            strike(*key, style_.penFor(series));
        if (series.mark >= Mark::Steps && !solid)
            paintMarker(painter_, series, style_, key->center());
    }

    void add(const Guide& guide) {
        if (const std::optional<QRectF> key = place(guide.name))
            guide.until ? painter_.fillRect(*key, style_.bandColour()) : strike(*key, style_.penFor(guide));
    }

    /// The mark that no figure of simulated data may be without.
    void addStamp() {
        QFont bold = style_.font;
        bold.setBold(true);
        const QString text = Text::tr("Simulated");
        const QRectF box = next(QFontMetricsF(bold).horizontalAdvance(text) + 10);
        painter_.setPen(QPen(style_.ink, 1));
        painter_.setBrush(Qt::NoBrush);
        painter_.setFont(bold);
        painter_.drawRect(box);
        painter_.drawText(box, Qt::AlignCenter, text);
    }

    void finish() {
        if (x_ > room_.left())
            room_.adjust(0, lineHeight(), 0, 0);
    }

private:
    [[nodiscard]] int lineHeight() const { return qCeil(metrics_.height()) + 3; }

    QRectF next(double width) {
        if (x_ > room_.left() && x_ + width > room_.right()) {
            finish();
            x_ = room_.left();
        }
        const QRectF box(x_, room_.top(), width, lineHeight() - 2);
        x_ += width + 12;
        return box;
    }

    /// Writes a name that has not been written yet, and returns where its key goes.
    std::optional<QRectF> place(const QString& name) {
        if (name.isEmpty() || names_.contains(name))
            return std::nullopt;
        names_.append(name);
        const QString text = metrics_.elidedText(printable(name), Qt::ElideRight, room_.width() - 25);
        const QRectF box = next(22 + metrics_.horizontalAdvance(text));
        painter_.setFont(style_.font);
        painter_.setPen(style_.ink);
        painter_.drawText(box.adjusted(22, 0, 0, 0), static_cast<int>(Qt::AlignVCenter) | Qt::TextDontClip, text);
        return QRectF(box.left(), box.center().y() - 4.5, 18, 9);
    }

    void strike(const QRectF& key, const QPen& pen) {
        painter_.setPen(pen);
        painter_.drawLine(QLineF(key.left(), key.center().y(), key.right(), key.center().y()));
    }

    QCPPainter& painter_;
    const ChartStyle& style_;
    QRect& room_;
    QFontMetricsF metrics_;
    double x_;
    QStringList names_;
};

}  // namespace

bool hasBars(const Figure& figure) {
    const std::vector<Series>& series = figure.plots.front().series;
    return !series.empty() && series.front().mark == Mark::Bars;
}

void FigurePainter::paint(QPaintDevice& device, const Figure& figure, const ChartStyle& style, QSize size,
                          bool withText) {
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized, device.devType() == QInternal::Picture);
    painter.setMode(QCPPainter::pmNonCosmetic);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRect(QPoint(), size), style.paper);
    QRect room = QRect(QPoint(), size).adjusted(6, 5, -6, -4);
    if (withText) {
        QFont font = style.font;
        font.setPixelSize(11);
        paintText(painter, room, noteOf(figure), font, style.faint, Qt::AlignBottom);
        font.setPixelSize(14);
        font.setBold(true);
        room.adjust(0, 0, -titleInset, 0);
        paintText(painter, room, figure.title, font, style.ink, Qt::AlignTop);
        room.adjust(0, 0, titleInset, 0);
    }
    Legend legend(painter, style, room);
    if (figure.simulated)
        legend.addStamp();
    for (const Plot& plot : figure.plots) {
        for (const Series& series : plot.series)
            legend.add(series);
        for (const Guide& guide : plot.guides)
            legend.add(guide);
    }
    legend.finish();

    std::unique_ptr<Chart>& chart = hasBars(figure) ? bars_ : lines_;
    if (!chart)
        chart = hasBars(figure) ? makeBarChart() : makeLineChart();
    last_ = chart.get();
    origin_ = room.topLeft();
    painter.translate(origin_);
    painter.setBrush(Qt::NoBrush);
    chart->paint(painter, figure, style, room.size().expandedTo({80, 70}));
}

QPointF FigurePainter::position(std::size_t plot, const Point& point) const {
    return last_ != nullptr ? last_->position(plot, point.x, point.y) + origin_ : QPointF();
}

Viewport FigurePainter::viewport(std::size_t plot) const {
    Viewport view = last_ != nullptr ? last_->viewport(plot) : Viewport();
    view.area.translate(origin_);
    return view;
}

}  // namespace gw
