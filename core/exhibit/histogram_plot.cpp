#include "exhibit/histogram_plot.h"

#include "base/text.h"
#include "stats/descriptive.h"

namespace gw {

Plot histogramPlot(std::span<const double> values, const QString& label) {
    const stats::Histogram bins = stats::histogram(values, 45);
    Series bars{.mark = Mark::Bars};
    for (std::size_t i = 0; i < bins.counts.size(); ++i) {
        const double low = bins.start + (static_cast<double>(i) * bins.width);
        bars.points.push_back(
            {.x = low + (bins.width / 2),
             .y = static_cast<double>(bins.counts[i]),
             .tip = Text::tr("%1 to %2: %3")
                        .arg(formatNumber(low), formatNumber(low + bins.width), formatCount(bins.counts[i]))});
    }
    return {.x = {.label = label}, .y = {.label = Text::tr("Draws"), .whole = true}, .series = {std::move(bars)}};
}

}  // namespace gw
