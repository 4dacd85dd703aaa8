#include "exhibit/named_spans.h"

#include <algorithm>

namespace gw {

Plot namedSpans(const std::vector<std::pair<QString, double>>& values, const QString& label, int decimals) {
    Plot plot{.y = {.label = label}, .series = {{.mark = Mark::Spans}}, .sideways = true};
    for (const auto& [name, value] : values) {
        plot.series[0].points.push_back({.x = static_cast<double>(plot.x.categories.size()),
                                         .y = value,
                                         .range = {{std::min(0.0, value), std::max(0.0, value)}},
                                         .tip = name + u'\n' + formatNumber(value, decimals)});
        plot.x.categories.append(name + "  " + formatNumber(value, decimals));
    }
    return plot;
}

}  // namespace gw
