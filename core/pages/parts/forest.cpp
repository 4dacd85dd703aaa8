#include "pages/parts/forest.h"

#include "pages/parts/theta_plots.h"

namespace gw {

Plot forestPlot(const std::vector<ForestLine>& lines, const QString& axis, int tone, std::vector<Guide> guides) {
    Plot plot{.y = {.label = axis},
              .series = {{.mark = Mark::Points, .tone = tone}, {.mark = Mark::Points, .tone = tone, .hollow = true}},
              .guides = std::move(guides),
              .sideways = true};
    for (const ForestLine& line : lines) {
        if (line.value)
            plot.series[line.hollow ? 1 : 0].points.push_back(
                pointFor(static_cast<double>(plot.x.categories.size()), *line.value, line.label, line.row));
        plot.x.categories.append(line.label);
    }
    return plot;
}

double forestAspect(std::size_t lines) {
    return std::min(1.25, 0.2 + (0.032 * static_cast<double>(lines)));
}

}  // namespace gw
