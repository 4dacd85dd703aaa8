#include "gamma/value.h"

#include "base/text.h"
#include "gamma/distribution.h"
#include "gamma/officer.h"

#include <algorithm>
#include <cmath>

#include <ranges>

namespace gw {
namespace {

/// The delta method: var U = (var θ − 2U·cov + U²·var δ)/δ².
Quantity utilisationOf(const Estimate& estimate) {
    const Quantity& theta = estimate.requireTheta();
    const Quantity cash = estimate.cash.value_or(Quantity());
    Quantity result{.value = utilisationRate(theta.value, cash.value)};
    if (!estimate.covariance || !theta.error || estimate.method.form == Form::Gross)
        return result;
    stats::Contrast gradient;
    if (estimate.method.form == Form::Split)
        gradient.weights = {-result.value / cash.value, 1 / cash.value};
    else
        gradient.weights = {1};
    result.error = gradient.standardError(*estimate.covariance);
    if (result.error)
        result.interval = stats::tInterval(result.value, *result.error, estimate.covariance->degreesOfFreedom,
                                           estimate.method.confidence);
    return result;
}

}  // namespace

double utilisationRate(double theta, double cash) {
    if (!(cash > 0))
        throw Unavailable(
            Text::tr("Theta cannot be divided by cash, whose estimate is not positive. Choose another second factor."));
    return theta / cash;
}

double distributionRate(const QString& measure, const Assumptions& assumptions) {
    if (measure == "typed")
        return assumptions.checked("gamma").number("distribution_rate");
    if (measure == "window")
        return windowRates(assumptions).account.rate();
    if (measure == "mix")
        return benchmarkRate(assumptions);
    if (measure == "firms")
        return marketRate(assumptions).rate();
    const std::vector<TaxYear> years = taxYears(assumptions);
    if (measure == "cumulative")
        return years.back().cumulative.rate();
    for (const auto& year : std::views::reverse(years))
        if (const std::optional<double> rate = year.dividendRate)
            return *rate;
    throw Unavailable(Text::tr("The dividend measure has no figures yet. Add them on the Distribution page."));
}

Quantity secondFactor(const QString& reading, const Assumptions& assumptions, const Estimate& estimate) {
    if (reading == "theta")
        return estimate.requireTheta();
    if (reading == "utilisation")
        return utilisationOf(estimate);
    if (reading == "redemption")
        return {.value = creditFlow(assumptions).thetaCeiling()};
    return {.value = assumptions.checked("gamma").number(reading == "ownership" ? "ownership" : "second_factor")};
}

GammaValue gammaValue(const Scenario& scenario, const Assumptions& assumptions, const Estimate& estimate) {
    GammaValue result{.distributionRate = distributionRate(scenario.text("distribution_measure"), assumptions),
                      .secondFactor = secondFactor(scenario.text("second_factor"), assumptions, estimate)};
    const double retained = assumptions.checked("gamma").number("retained_value");
    const auto gammaAt = [&](double factor) { return officer::gamma(result.distributionRate, factor, retained); };
    result.gamma.value = gammaAt(result.secondFactor.value);
    if (const std::optional<stats::Interval> interval = result.secondFactor.interval) {
        const auto [low, high] = std::minmax({gammaAt(interval->low), gammaAt(interval->high)});
        result.gamma.interval = {.low = low, .high = high};
        result.gamma.error = std::abs(result.distributionRate) * result.secondFactor.error.value_or(0);
    }
    return result;
}

QString describe(const GammaValue& value, const Scenario& scenario) {
    const auto chosen = [&](const QString& key) { return settingFor(key).describe(scenario.value(key)); };
    return Text::tr("Distribution rate %1 (%2); second factor %3 (%4).")
        .arg(formatNumber(value.distributionRate), chosen("distribution_measure"),
             formatNumber(value.secondFactor.value), chosen("second_factor"));
}

double TwoInvestors::redemption() const {
    return creditYield == 0
               ? theta()
               : domestic * (alpha + creditYield) / (((domestic + foreign) * alpha) + (domestic * creditYield));
}

TwoInvestors twoInvestors(const Assumptions& assumptions) {
    const Records form = assumptions.checked("investors");
    return {form.number("domestic"), form.number("foreign"), form.number("alpha"), form.number("credit_yield")};
}

}  // namespace gw
