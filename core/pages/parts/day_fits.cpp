#include "pages/parts/day_fits.h"

#include "pages/parts/basis.h"
#include "pages/parts/results_tables.h"
#include "pages/parts/theta_plots.h"

#include <algorithm>

namespace gw {

Table dayFitsTable(const std::vector<DayFit>& fits, const QString& title) {
    Table table{.id = "days",
                .title = title,
                .columns =
                    withThetaColumns({{"day", Text::tr("Day"), 0}, {"n", Text::tr("N"), 0}, {"cash", Text::tr("Cash")}},
                                     fits.front().estimate.method.thetaLabel())};
    std::vector<Basis> bases;
    for (const auto& [day, fit, influence] : fits) {
        table.rows.push_back({.cells = withThetaCells({1.0 * day, countCell(fit.events), valueOf(fit.cash)}, fit.theta),
                              .emphasis = day == 0});
        if (fit.theta)
            bases.push_back({dayName(day), fit.method.confidence, fit.errorType, fit.firms, fit.narrowness});
    }
    const auto [fewest, most] = std::ranges::minmax(fits, {}, [](const DayFit& one) { return one.estimate.events; });
    table.note = Text::tr("Each day's fall in price is fitted as if it were the ex-date's. N = %1 to %2. %3.")
                     .arg(formatCount(fewest.estimate.events), formatCount(most.estimate.events),
                          most.estimate.method.description()) +
                 u' ' + basisNote(bases);
    if (!most.estimate.method.outcomeRules.isEmpty())
        table.note +=
            u' ' + Text::tr("The rules that remove events by their fall in price were applied afresh on each day.");
    return table;
}

Series daySeries(const std::vector<DayFit>& fits, std::optional<Quantity> Estimate::* quantity, Series series) {
    for (int row = 0; const auto& [day, fit, influence] : fits) {
        if (const std::optional<Quantity>& value = fit.*quantity)
            series.points.push_back(pointFor(day, *value, Text::tr("Day %1").arg(dayName(day)), row));
        ++row;
    }
    return series;
}

Axis dayAxis() {
    return {.label = Text::tr("Trading days from the ex-date"), .whole = true};
}

}  // namespace gw
