#include "render/chart.h"

#include <QBarSeries>
#include <QBarSet>
#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QValueAxis>

#include <qcustomplot.h>

namespace gw {
namespace {

/// Ticks at the same round values, with the same labels, as the line charts have.
QCategoryAxis* labelledAxis(const Axis& declared, const Scale& scale, const ChartStyle& style) {
    auto* axis = new QCategoryAxis;
    axis->setRange(scale.low, scale.high);
    axis->setStartValue(scale.low - scale.step);
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    for (const double tick : scale.ticks())
        axis->append(scale.label(tick), scale.clamp(tick));
    axis->setTruncateLabels(false);
    axis->setTitleText(declared.label.toHtmlEscaped());
    axis->setTitleFont(style.font);
    axis->setTitleBrush(style.ink);
    axis->setLabelsFont(style.font);
    axis->setLabelsBrush(style.ink);
    axis->setLinePen(QPen(style.faint, 1));
    axis->setGridLinePen(QPen(style.grid, 1));
    return axis;
}

class BarChart : public Chart {
public:
    void paint(QCPPainter& painter, const Figure& figure, const ChartStyle& style, QSize size) override {
        const Plot& plot = figure.plots.front();
        const Series& bars = plot.series.front();
        const double width = bars.points.size() > 1 ? bars.points[1].x - bars.points[0].x : 0.01;
        stats::Interval across = extentOf(figure.plots, /*alongX=*/true);
        across = {across.low - (width / 4), across.high + (width / 4)};
        const Scale x(plot.x, across, size.width() - 70, 48);
        Scale y(plot.y, {0, extentOf(figure.plots, /*alongX=*/false).high}, size.height() - 50, 26);
        y.low = plot.y.range ? y.low : 0;

        QGraphicsScene scene;
        auto* chart = new QChart;
        scene.addItem(chart);
        chart->legend()->hide();
        chart->setBackgroundVisible(false);
        chart->setMargins({0, 8, 8, 0});
        chart->layout()->setContentsMargins(0, 0, 0, 0);
        QAbstractAxis* bottom = labelledAxis(plot.x, x, style);
        QAbstractAxis* left = labelledAxis(plot.y, y, style);
        bottom->setGridLineVisible(false);
        chart->addAxis(bottom, Qt::AlignBottom);
        chart->addAxis(left, Qt::AlignLeft);
        addBars(*chart, bars, style, x, y, width);
        for (const Guide& guide : plot.guides) {
            if (!(guide.onX ? x : y).holds(guide.at))
                continue;
            auto* line = new QLineSeries;
            line->append(guide.onX ? QList<QPointF>{{guide.at, y.low}, {guide.at, y.high}}
                                   : QList<QPointF>{{x.low, guide.at}, {x.high, guide.at}});
            chart->addSeries(line);
            line->setPen(style.penFor(guide));
            line->attachAxis(bottom);
            line->attachAxis(left);
        }
        bottom->setRange(x.low, x.high);
        left->setRange(y.low, y.high);
        const QRectF whole(QPointF(), size);
        chart->setMinimumSize(1, 1);
        chart->setGeometry(whole);
        chart->layout()->activate();
        scene.render(&painter, whole, whole);
        area_ = chart->plotArea();
        values_ = QRectF(QPointF(x.low, y.low), QPointF(x.high, y.high));
    }

    [[nodiscard]] QPointF position(std::size_t /*plot*/, double x, double y) const override {
        return {area_.left() + (area_.width() * (x - values_.left()) / values_.width()),
                area_.bottom() - (area_.height() * (y - values_.top()) / values_.height())};
    }

    [[nodiscard]] Viewport viewport(std::size_t /*plot*/) const override {
        return {area_, {values_.left(), values_.right()}, {values_.top(), values_.bottom()}};
    }

private:
    /// Qt Charts puts bar i at i, so the bars get hidden axes of their own that line up with the visible ones.
    static void addBars(QChart& chart, const Series& bars, const ChartStyle& style, const Scale& x, const Scale& y,
                        double width) {
        auto* set = new QBarSet({});
        double first = x.low;
        for (const Point& point : bars.points) {
            if (x.holds(point.x)) {
                first = set->count() == 0 ? point.x : first;
                set->append(y.clamp(point.y) - y.low);
            }
        }
        auto* series = new QBarSeries;
        series->append(set);
        series->setBarWidth(0.86);
        chart.addSeries(series);
        set->setBrush(style.tint(bars.tone, 80));
        set->setPen(Qt::NoPen);
        const auto attach = [&](Qt::Alignment side, double low, double high) {
            auto* axis = new QValueAxis;
            axis->hide();
            chart.addAxis(axis, side);
            series->attachAxis(axis);
            axis->setRange(low, high);
        };
        attach(Qt::AlignTop, (x.low - first) / width, (x.high - first) / width);
        attach(Qt::AlignRight, 0, y.high - y.low);
    }

    QRectF area_;
    QRectF values_;
};

}  // namespace

std::unique_ptr<Chart> makeBarChart() {
    return std::make_unique<BarChart>();
}

}  // namespace gw
