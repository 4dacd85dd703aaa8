#include "render/chart.h"

#include "base/text.h"
#include "stats/descriptive.h"

#include <QGuiApplication>

#include <cmath>

namespace gw {
namespace {

QColor blend(const QColor& from, const QColor& to, int percent) {
    const auto mix = [&](int a, int b) { return a + ((b - a) * percent / 100); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

}  // namespace

ChartStyle::ChartStyle(const HouseStyle& house, bool dark)
    : font(house.font.isEmpty() ? QGuiApplication::font().family() : house.font), ink(dark ? 0xe8e8e8 : 0x1a1a1a),
      faint(dark ? 0xb0b0b0 : 0x5c5c5c), grid(dark ? 0x3a3a3a : 0xe6e6e6), paper(dark ? 0x1f1f1f : 0xffffff) {
    font.setPixelSize(12);
    font.setStyleStrategy(QFont::PreferNoShaping);  // a search of a PDF would not match a ligature

    font.setHintingPreference(QFont::PreferNoHinting);  // so that text is as wide on paper as it measured on screen
    for (const QString& name : house.colours.isEmpty() ? HouseStyle().colours : house.colours) {
        QColor colour(name);
        const int grey = qGray(colour.rgb());
        colour = house.greyscale ? QColor(grey, grey, grey) : colour;
        tones.push_back(dark && grey < 110 ? blend(colour, Qt::white, 50) : colour);
    }
}

QColor ChartStyle::tone(int index) const {
    return index < 0 ? faint : tones[static_cast<std::size_t>(index) % tones.size()];
}

QColor ChartStyle::tint(int index, int percent) const {
    return blend(paper, tone(index), percent);
}

QPen ChartStyle::penFor(const Series& series) const {
    return {tone(series.tone), 1.5, series.mark == Mark::Dashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap,
            Qt::RoundJoin};
}

QPen ChartStyle::penFor(const Guide& guide) const {
    return {ink, guide.reference ? 1.0 : 1.3, guide.reference ? Qt::DashLine : Qt::DotLine, Qt::FlatCap};
}

Scale::Scale(const Axis& axis, stats::Interval data, double length, double spacing) {
    if (!axis.categories.isEmpty() && !axis.range) {
        low = -0.55;
        high = static_cast<double>(axis.categories.size()) - 0.45;
        return;
    }
    const double span = data.high - data.low;
    const double margin = span > 1e-9 * std::max(1.0, std::abs(data.high))
                              ? 0.04 * span
                              : std::max(0.05 * std::abs(data.high), axis.whole ? 1.0 : 0.05);
    low = axis.range ? axis.range->low : data.low - margin;
    high = axis.range ? axis.range->high : data.high + margin;
    step = stats::roundStep((high - low) / std::max(2.5, length / spacing));
    if (axis.whole || !axis.categories.isEmpty())
        step = axis.categories.isEmpty() ? std::max(1.0, step) : 1;
    years = axis.whole && low > 1900 && high < 2200;
}

std::vector<double> Scale::ticks() const {
    std::vector<double> values;
    const double first = std::ceil((low / step) - 1e-9);
    for (int i = 0; i < 500 && holds((first + i) * step); ++i)
        values.push_back((first + i) * step);
    return values;
}

QString Scale::label(double tick) const {
    return years ? QString::number(tick)
                 : formatNumber(tick, std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9))));
}

double barWidth(const Series& bars) {
    return 0.86 * (bars.points.size() > 1 ? bars.points[1].x - bars.points[0].x : 0.01);
}

double insideOf(stats::Interval range, double value) {
    const double margin = 0.012 * (range.high - range.low);
    return std::clamp(value, range.low + margin, range.high - margin);
}

}  // namespace gw
