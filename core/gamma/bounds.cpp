#include "gamma/bounds.h"

#include "events/event.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

Bounds completed(Bounds bounds, const Records& form, double utilisation, BoundsRule rule, double lift) {
    // The nudge sends an exact tie away from zero, as print does.
    const auto shown = [&](double value) {
        return rule == BoundsRule::Published ? std::round(value * (1000 + 1e-9)) / 1000 : value;
    };
    const double premium = form.number("premium");
    const double beta = form.number("beta");
    const double riskFree = form.number("risk_free");
    const double segmentedPremium = premium / (1 - (form.number("integration") * (1 - bounds.varianceRatio)));
    bounds.creditYield = shown(bounds.creditYield);
    bounds.segmentedPremium = shown(segmentedPremium);
    bounds.worldPremium = shown(bounds.varianceRatio * segmentedPremium);
    bounds.segmented = riskFree + lift + (bounds.segmentedPremium * beta) - bounds.creditYield;
    bounds.integrated = riskFree + (bounds.worldPremium * bounds.worldBeta);
    bounds.officer = riskFree + (premium * beta) - (bounds.creditYield * utilisation);
    const auto [low, high] = std::minmax({shown(bounds.segmented), shown(bounds.integrated)});
    const double margin = rule == BoundsRule::Published ? 1e-12 : -1e-12;
    bounds.passes = shown(bounds.officer) > low + margin && shown(bounds.officer) < high - margin;
    if (bounds.creditYield > 0)
        bounds.lowestPassing = 1 - ((((bounds.segmentedPremium - premium) * beta) + lift) / bounds.creditYield);
    return bounds;
}

}  // namespace

Bounds baseBounds(const Assumptions& assumptions, double utilisation, BoundsRule rule, double lift) {
    const Records form = assumptions.checked("bounds");
    return completed({.varianceRatio = std::pow(form.number("world_sd") / form.number("local_sd"), 2),
                      .worldBeta = form.number("world_beta"),
                      .creditYield = form.number("dividend_yield") * form.number("franked_share") *
                                     creditRate(form.number("tax_rate"))},
                     form, utilisation, rule, lift);
}

std::vector<Bounds> boundsGrid(const Assumptions& assumptions, double utilisation, BoundsRule rule, double lift) {
    const Records form = assumptions.checked("bounds");
    const Records levels = assumptions.checked("bounds_grid");
    std::vector<Bounds> grid;
    for (std::size_t v = 0; v < levels.size(); ++v)
        for (std::size_t b = 0; b < levels.size(); ++b)
            for (std::size_t i = 0; i < levels.size(); ++i)
                grid.push_back(completed({.varianceRatio = levels.number("variance_ratio", v),
                                          .worldBeta = levels.number("world_beta", b),
                                          .creditYield = levels.number("credit_yield", i)},
                                         form, utilisation, rule, lift));
    return grid;
}

}  // namespace gw
