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

namespace gw {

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
    Portfolios result{.breuschPagan = stats::breuschPagan(residuals.residual, keys)};
    for (std::size_t rank = 0; rank < n;) {
        const std::size_t first = rank;
        std::vector<double> members;
        std::vector<int> serials;
        for (; rank < n && groups * rank / n == result.groups.size(); ++rank) {
            members.push_back(residuals.residual[order[rank]]);
            serials.push_back(events[order[rank]]->serial);
        }
        result.groups.push_back({.events = members.size(),
                                 .sd = stats::summarise(members).sd.value_or(0),
                                 .low = keys[order[first]],
                                 .high = keys[order[rank - 1]],
                                 .serials = std::move(serials)});
    }
    return result;
}

}  // namespace gw
