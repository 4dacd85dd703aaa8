#include "dropoff/heavy_events.h"

#include "stats/bisquare.h"
#include "stats/descriptive.h"
#include "stats/kernels.h"
#include "stats/linear_algebra.h"

#include <algorithm>
#include <numeric>

namespace gw {
namespace {

/// Five events or 1% of the sample, whichever is more, but never more than a tenth of a small sample.
std::size_t handfulOf(std::size_t events) {
    return std::min(std::max<std::size_t>(5, events / 100), events / 10);
}

std::vector<double> robustWeights(const stats::Design& design, const stats::Fit& fit) {
    if (!(fit.tuning > 0 && fit.scale > 0))
        return std::vector<double>(design.rows(), 1);  // NOLINT(modernize-return-braced-init-list): not a list of two
    std::vector<double> weights = stats::residuals(design, fit.coefficients);
    for (double& entry : weights)
        entry = stats::Bisquare(entry / fit.scale, fit.tuning).weight;
    return weights;
}

/// Judges the regressor that is `combination` of the design's columns.
std::optional<HeavyEvents> heaviestIn(const stats::Vector& combination, std::span<const double> weights,
                                      const FittedSample& fitted) {
    const stats::Design& design = fitted.regression.design;
    std::vector<double> parts(design.rows());
    for (std::size_t j = 0; j < design.regressors(); ++j)
        for (std::size_t i = 0; i < parts.size(); ++i)
            parts[i] += combination[j] * design.x(j)[i];
    for (std::size_t i = 0; i < parts.size(); ++i)
        parts[i] *= parts[i] * weights[i];
    const double total = std::accumulate(parts.begin(), parts.end(), 0.0);
    std::vector<std::size_t> order(parts.size());
    std::iota(order.begin(), order.end(), 0);
    const std::span<std::size_t> heaviest = std::span(order).first(handfulOf(order.size()));
    std::ranges::partial_sort(order, order.begin() + std::ssize(heaviest), {},
                              [&](std::size_t i) { return std::pair(-parts[i], i); });
    HeavyEvents found;
    for (const std::size_t i : heaviest) {
        found.events.push_back(fitted.events[i]);
        found.share += parts[i] / total;
        if (found.share > 0.5)
            return found;
    }
    return std::nullopt;
}

std::vector<const Event*> nearlyStill(EventSpan events) {
    std::vector<double> volatilities(events.size());
    std::ranges::transform(events, volatilities.begin(), &Event::volatility);
    const double limit = stats::median(std::move(volatilities)) / 10;
    std::vector<const Event*> still;
    std::ranges::copy_if(events, std::back_inserter(still),
                         [&](const Event* event) { return event->volatility < limit; });
    std::ranges::stable_sort(still, {}, &Event::volatility);
    return still;
}

}  // namespace

std::optional<HeavyEvents> heavyEvents(const FittedSample& fitted) {
    const Regression& regression = fitted.regression;
    const std::vector<double> weights = robustWeights(regression.design, fitted.fit);
    std::optional<HeavyEvents> found = heaviestIn(coefficientOf(0).weights, weights, fitted);
    // By Frisch, Waugh and Lovell, theta's row of (X′WX)⁻¹ gives its regressor net of the others.
    const std::optional<stats::Matrix> inverted =
        stats::inverse(stats::weightedGram(regression.design, weights), regression.design.regressors());
    if (!found && regression.theta && inverted)
        found = heaviestIn((*inverted)[regression.thetaColumn], weights, fitted);
    if (found && fitted.method.dividesByVolatility())
        found->nearlyStill = nearlyStill(fitted.events);
    return found;
}

}  // namespace gw
