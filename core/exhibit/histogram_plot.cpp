#include "exhibit/histogram_plot.h"

#include "base/text.h"
#include "stats/descriptive.h"

namespace gw {

Plot histogramPlot(std::span<const double> values, const QString& label, int bins) {
    const stats::Histogram found = stats::histogram(values, bins);
    Series bars{.mark = Mark::Bars};
    for (std::size_t i = 0; i < found.counts.size(); ++i) {
        const double low = found.start + (static_cast<double>(i) * found.width);
        bars.points.push_back(
            {.x = low + (found.width / 2),
             .y = static_cast<double>(found.counts[i]),
             .tip = Text::tr("%1 to %2: %3")
                        .arg(formatNumber(low), formatNumber(low + found.width), formatCount(found.counts[i]))});
    }
    return {.x = {.label = label}, .y = {.label = Text::tr("Draws"), .whole = true}, .series = {std::move(bars)}};
}

}  // namespace gw
