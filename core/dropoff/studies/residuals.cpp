#include "dropoff/studies/residuals.h"

#include "base/error.h"
#include "base/text.h"
#include "stats/bisquare.h"
#include "stats/descriptive.h"
#include "stats/distributions.h"
#include "stats/kernels.h"
#include "stats/lts.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gw {
namespace {

constexpr double spikeHeight = 1.25;

/// The places of the values that each give over a fifth of the sum of squares, largest first. Among fewer than 20
/// values that is nothing unusual, so none is named.
std::vector<std::size_t> dominant(std::span<const double> values) {
    std::vector<double> squares(values.size());
    std::ranges::transform(values, squares.begin(), [](double value) { return value * value; });
    const double least = std::accumulate(squares.begin(), squares.end(), 0.0) / 5;
    std::vector<std::size_t> places = stats::ascendingOrder(squares);
    std::erase_if(places, [&](std::size_t place) { return squares[place] <= least || values.size() < 20; });
    std::ranges::reverse(places);
    return places;
}

}  // namespace

Residuals::Residuals(EventSpan events, const Method& method, const Progress& progress)
    : estimate(gw::estimate(events, method, progress)), standardised(events.size()), weight(events.size(), 1) {
    const stats::Fit& fit = estimate.fit;
    if (!fit.hasCoefficients())
        throw Unavailable(estimate.problem);
    const stats::Design design = Regression(events, method).design;
    progress.checkpoint();
    residual = stats::residuals(design, fit.coefficients);
    std::vector<double> sizes(residual.size());
    std::ranges::transform(residual, sizes.begin(), [](double r) { return std::abs(r); });
    const double scale = fit.scale > 0 ? fit.scale : stats::median(sizes) / stats::normalQuantile(0.75);
    const bool exact = scale <= design.negligibleResidual();
    for (std::size_t i = 0; i < residual.size() && !exact; ++i) {
        standardised[i] = residual[i] / scale;
        if (fit.tuning > 0)
            weight[i] = stats::Bisquare(standardised[i], fit.tuning).weight;
    }
    progress.checkpoint();
    if (method.fit.solver->trims) {
        const std::vector<std::size_t> order = stats::ascendingOrder(sizes);
        for (const std::size_t trimmed : std::span(order).subspan(stats::ltsCoverage(design)))
            weight[trimmed] = 0;
    }
}

QString rankingName(Ranking by) {
    if (by == Ranking::Yield)
        return Text::tr("yield");
    return by == Ranking::Size ? Text::tr("size") : Text::tr("volatility");
}

Portfolios portfolios(EventSpan events, const Residuals& residuals, Ranking by) {
    constexpr std::size_t groups = 20;
    const std::size_t n = events.size();
    if (n < 2 * groups)
        throw Unavailable(
            Text::tr("Twenty portfolios need at least 40 events, and the sample has %1. Loosen a rule or add data.")
                .arg(n));
    if (residuals.estimate.fit.outcome == stats::Outcome::ExactFit)
        throw Unavailable(Text::tr("The fit is exact, so its residuals have no spread to chart."));
    const bool byYield = by == Ranking::Yield;
    const double Event::* column = by == Ranking::Size ? &Event::marketCap : &Event::volatility;
    std::vector<double> keys(n);
    std::ranges::transform(events, keys.begin(), [&](const Event* e) { return byYield ? e->yield() : e->*column; });
    if (const auto lacking = std::ranges::count_if(keys, [](double key) { return std::isnan(key); }); lacking > 0)
        throw Unavailable(Text::tr("Events cannot be ranked by %1, which is missing for %2 of them. Add that column, "
                                   "or remove those events.")
                              .arg(rankingName(by), formatCount(lacking)));

    const std::vector<std::size_t> order = stats::ascendingOrder(keys);
    const double level = residuals.estimate.method.confidence;
    std::vector<double> sizes(n);
    std::ranges::transform(residuals.residual, sizes.begin(), [](double r) { return std::abs(r); });
    std::vector<int> firms(n);
    std::ranges::transform(events, firms.begin(), &Event::firm);
    Portfolios result{.pooledSd = stats::standardDeviation(residuals.residual),
                      .pooledRobust = stats::robustSpread(residuals.residual, level).value,
                      .trend = stats::rankTrend(sizes, keys, firms),
                      .breuschPagan = stats::breuschPagan(residuals.residual, keys)};
    std::vector<std::vector<std::size_t>> places(groups);
    std::vector<std::vector<double>> members(groups);
    for (std::size_t rank = 0; rank < n; ++rank) {
        places[groups * rank / n].push_back(order[rank]);
        members[groups * rank / n].push_back(residuals.residual[order[rank]]);
    }
    const std::vector<stats::Spread> sds = stats::standardSpreads(members, level);
    for (std::size_t g = 0; g < groups; ++g) {
        Portfolio& group = result.groups.emplace_back(Portfolio{.events = members[g].size(),
                                                                .sd = sds[g],
                                                                .robust = stats::robustSpread(members[g], level),
                                                                .low = keys[places[g].front()],
                                                                .high = keys[places[g].back()]});
        for (const std::size_t place : places[g])
            group.serials.push_back(events[place]->serial);
        if (group.sd.value > spikeHeight * result.pooledSd)
            for (const std::size_t member : dominant(members[g]))
                group.spike.push_back(events[places[g][member]]);
    }
    return result;
}

}  // namespace gw
