#include "learn/toy_market.h"

#include "base/text.h"
#include "stats/random.h"

#include <utility>

namespace gw {

std::vector<Event> ToyMarket::draw() const {
    stats::Random random(seed);
    std::vector<Event> all;
    all.reserve(events);
    for (int i = 0; std::cmp_less(i, events); ++i) {
        Event event{.ticker = QString::number(i),
                    .frankingPct = std::cmp_less(i, unfranked) ? 0.0 : 100.0,
                    .cumPrice = std::pow(50, random.uniform()),
                    .taxRate = 0.3,
                    .serial = i,
                    .firm = i};
        event.dividend = event.cumPrice * (0.005 + (0.04 * random.uniform()));
        event.exPrice =
            (event.cumPrice * (1 + (noise * random.normal()))) - (cash * event.dividend) - (theta * event.credit());
        all.push_back(event);
    }
    return all;
}

Method toyMethod(const Estimator* estimator) {
    Method method;
    method.model = Model(2);
    method.estimator = estimator;
    method.fit.solver = estimator->solver;
    method.errors = ErrorType::White;
    method.marketAdjust = false;
    return method;
}

Plot slopesPlot(const std::vector<Event>& events, const Estimate& fit) {
    Plot plot{.x = {.label = Text::tr("Dividend, % of the price"), .range = stats::Interval{0, 5}},
              .y = {.label = Text::tr("Drop, % of the price"), .range = stats::Interval{-1.5, 6.5}},
              .series = {{Text::tr("Fully franked"), Mark::Dots, 0}, {Text::tr("Unfranked"), Mark::Dots, 1}}};
    for (const Event& event : events)
        plot.series[event.frankingPct > 0 ? 0 : 1].points.push_back(
            {100 * event.yield(), 100 * (1 - (event.exPrice / event.cumPrice))});
    for (const auto& [tone, slope] : {std::pair(0, fit.package), {1, fit.theta ? fit.cash : std::nullopt}})
        if (slope)
            plot.series.push_back({Text::tr("Slope %1").arg(formatNumber(slope->value, 2)),
                                   Mark::Line,
                                   tone,
                                   false,
                                   {{0, 0}, {5, 5 * slope->value}}});
    return plot;
}

Figure lessonFigure(const QString& title, Plot plot, bool simulated) {
    return {.id = title, .title = title, .plots = {std::move(plot)}, .simulated = simulated};
}

QString thetaReading(const Estimate& fit) {
    if (!fit.theta || !fit.theta->interval)
        return Text::tr("There is only one slope, so theta cannot be told from cash.");
    return Text::tr("Theta is %1, with an interval of %2 to %3.")
        .arg(formatNumber(fit.theta->value, 2), formatNumber(fit.theta->interval->low, 2),
             formatNumber(fit.theta->interval->high, 2));
}

}  // namespace gw
