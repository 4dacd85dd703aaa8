#include "render/figure_painter.h"

#include "base/text.h"
#include "exhibit/table_formats.h"
#include "render/plot_marks.h"

#include <QRect>

#include <qcustomplot.h>

#include <algorithm>

namespace gw {
namespace {

/// The height that a figure on screen keeps for its title, legend and plot before its note takes more than two lines.
constexpr int roomForPlot = 340;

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

/// As much of a note as fits in that height, up to the end of a word.
QString shortened(QString note, const QFont& font, int width, int height) {
    const QString more = u' ' + Text::tr("… (point here for the rest)");
    const auto fits = [&](const QString& text) {
        return QFontMetrics(font).boundingRect({0, 0, width, 0}, Qt::TextWordWrap, text).height() <= height;
    };
    if (fits(note))
        return note;
    while (!note.isEmpty() && !fits(note + more))
        note.truncate(std::max<qsizetype>(0, note.lastIndexOf(u' ', note.size() * 9 / 10)));
    return note + more;
}

class Legend {
public:
    Legend(QCPPainter& painter, const ChartStyle& style, QRect& room)
        : painter_(painter), style_(style), room_(room), metrics_(style.font), x_(room.left()) {}

    void add(const Series& series) {
        const std::optional<QRectF> key = place(series.name, series.hidden);
        if (!key || series.hidden)
            return;
        const bool solid = series.mark == Mark::Spans || series.mark == Mark::Bars || series.mark == Mark::Band;
        if (solid)
            painter_.fillRect(*key, style_.tint(series.tone, series.mark == Mark::Band ? 18 : 100));
        if (series.mark <= Mark::Steps)
            strike(*key, style_.penFor(series));
        if (series.mark >= Mark::Steps && !solid)
            paintMarker(painter_, series, style_, key->center());
    }

    void add(const Guide& guide) {
        if (const std::optional<QRectF> key = place(guide.name))
            guide.until ? painter_.fillRect(*key, style_.bandColour()) : strike(*key, style_.penFor(guide));
    }

    void addRing(const Plot& plot) {
        const bool isUsed = std::ranges::any_of(
            plot.series, [](const Series& series) { return std::ranges::any_of(series.points, &Point::ringed); });
        if (const std::optional<QRectF> key = isUsed ? place(plot.ringName) : std::nullopt)
            paintRing(painter_, key->center(), style_);
    }

    [[nodiscard]] const std::vector<LegendEntry>& entries() const { return entries_; }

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
    std::optional<QRectF> place(const QString& name, bool isHidden = false) {
        if (name.isEmpty() || std::ranges::count(entries_, name, &LegendEntry::name) > 0)
            return std::nullopt;
        const QString text = metrics_.elidedText(printable(name), Qt::ElideRight, room_.width() - 25);
        const QRectF box = next(22 + metrics_.horizontalAdvance(text));
        entries_.push_back({name, box});
        QFont font = style_.font;
        font.setStrikeOut(isHidden);
        painter_.setFont(font);
        painter_.setPen(isHidden ? style_.faint : style_.ink);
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
    std::vector<LegendEntry> entries_;
};

}  // namespace

int rowsOfPlots(const Figure& figure) {
    return std::max(1, static_cast<int>(figure.plots.size()) / std::max(1, figure.across));
}

bool isHistogram(const Figure& figure) {
    const std::vector<Series>& series = figure.plots.front().series;
    return figure.plots.size() == 1 && !series.empty() && series.front().mark == Mark::Bars &&
           std::ranges::none_of(series.front().points, [](const Point& point) { return point.range.has_value(); });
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
        // In a small window the plot comes first, and the whole of a long note is in its tooltip.
        const int kept = roomForPlot + (leastPlotHeight * (rowsOfPlots(figure) - 1));
        const int mostHeight = std::max(2 * QFontMetrics(font).height(), size.height() - kept) + 2;
        const QString note = isOnScreen ? shortened(noteOf(figure), font, room.width(), mostHeight) : noteOf(figure);
        paintText(painter, room, note, font, style.faint, Qt::AlignBottom);
        noteArea_ =
            note == noteOf(figure) ? QRectF() : QRectF(0, room.bottom(), size.width(), size.height() - room.bottom());
        font.setPixelSize(14);
        font.setBold(true);
        room.adjust(0, 0, -titleInset, 0);
        paintText(painter, room, figure.title, font, style.ink, Qt::AlignTop);
        room.adjust(0, 0, titleInset, 0);
    }
    Legend legend(painter, style, room);
    if (figure.simulated)
        legend.addStamp();
    for (const Plot& plot : figure.hideLegend ? std::span<const Plot>() : figure.plots) {
        for (const Series& series : plot.series)
            if (!series.hidden)
                legend.add(series);
        legend.addRing(plot);
        for (const Guide& guide : plot.guides)
            legend.add(guide);
    }
    for (const Plot& plot : isOnScreen ? figure.plots : std::span<const Plot>())
        for (const Series& series : plot.series)
            if (series.hidden)
                legend.add(series);
    legend.finish();
    legend_ = legend.entries();

    std::unique_ptr<Chart>& chart = isHistogram(figure) ? bars_ : lines_;
    if (!chart)
        chart = isHistogram(figure) ? makeBarChart() : makeLineChart();
    last_ = chart.get();
    origin_ = room.topLeft();
    painter.translate(origin_);
    painter.setBrush(Qt::NoBrush);
    painter.save();
    chart->paint(painter, figure, style, room.size().expandedTo({80, 70}));
    painter.restore();
    for (std::size_t i = 0; i < figure.plots.size(); ++i)
        paintMarks(
            painter, figure.plots[i], chart->viewport(i), [&](double x, double y) { return chart->position(i, x, y); },
            style);
}

QString FigurePainter::legendEntryAt(QPointF place) const {
    const auto found =
        std::ranges::find_if(legend_, [&](const LegendEntry& entry) { return entry.area.contains(place); });
    return found == legend_.end() ? QString() : found->name;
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
