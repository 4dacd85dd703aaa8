#include "pages/parts/waterfall.h"

#include "base/text.h"
#include "pages/parts/theta_plots.h"

#include <algorithm>

namespace gw {

Plot waterfallPlot(const QString& fromName, double from, const std::vector<WaterfallBar>& bars, const QString& toName,
                   double to) {
    Plot plot{.y = {.label = Text::tr("Theta")},
              .series = {{Text::tr("Estimate"), Mark::Points, 6},
                         {Text::tr("Raises theta"), Mark::Spans, 0},
                         {Text::tr("Lowers theta"), Mark::Spans, 1}},
              .sideways = true};
    const auto addEnd = [&](const QString& name, double theta) {
        plot.series[0].points.push_back(
            pointFor(static_cast<double>(plot.x.categories.size()), {.value = theta}, name));
        plot.x.categories.append(name + "  " + formatNumber(theta));
    };
    double level = from;
    addEnd(fromName, level);
    for (std::size_t i = 0; i < bars.size(); ++i) {
        const auto& [label, change, detail, lacksData] = bars[i];
        const QString size = lacksData ? Text::tr("no data") : (change >= 0.0005 ? "+" : "") + formatNumber(change);
        plot.series[change >= 0 ? 1 : 2].points.push_back(
            {.x = static_cast<double>(i + 1),
             .y = level + change,
             .range = {{std::min(level, level + change), std::max(level, level + change)}},
             .tip = detail + u'\n' + size,
             .row = static_cast<int>(i)});
        plot.x.categories.append(label + "  " + size);
        level += change;
    }
    addEnd(toName, to);
    std::erase_if(plot.series, [](const Series& series) { return series.points.empty(); });
    return plot;
}

}  // namespace gw
