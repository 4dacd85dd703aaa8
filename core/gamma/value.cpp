#include "gamma/value.h"

#include "base/error.h"
#include "base/text.h"
#include "gamma/distribution.h"
#include "gamma/evidence.h"
#include "gamma/officer.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace gw {

namespace key {

const Key<DistributionMeasure> distributionMeasure("distribution_measure", [] {
    return oneOf<DistributionMeasure>(
        Text::tr("Distribution rate"),
        Text::tr("The share of credits paid out. The Tribunal adopted 0.7; NERA prefers the cumulative rate, and "
                 "Lally the large firms' accounts."),
        {{DistributionMeasure::Typed, "typed", Text::tr("typed value")},
         {DistributionMeasure::Cumulative, "cumulative", Text::tr("cumulative")},
         {DistributionMeasure::Window, "window", Text::tr("window of years")},
         {DistributionMeasure::Dividend, "dividend", Text::tr("dividend measure")},
         {DistributionMeasure::Mix, "mix", Text::tr("benchmark mix")},
         {DistributionMeasure::Firms, "firms", Text::tr("firms' accounts")}});
});

const Key<SecondFactor> secondFactor("second_factor", [] {
    return oneOf<SecondFactor>(
        Text::tr("Second factor"),
        Text::tr(
            "What a distributed credit is worth. SFG and NERA use its market value, theta. Lally and the AER use a "
            "rate of "
            "utilisation: theta ÷ cash, the share of equity that residents own, or the share of credits redeemed."),
        {{SecondFactor::Theta, "theta", Text::tr("drop-off theta")},
         {SecondFactor::Utilisation, "utilisation", Text::tr("theta ÷ cash")},
         {SecondFactor::Ownership, "ownership", Text::tr("equity ownership")},
         {SecondFactor::Redemption, "redemption", Text::tr("redemption rate")},
         {SecondFactor::Typed, "typed", Text::tr("typed value")}});
});

const Key<QString> ownershipRow("ownership_row", [] {
    return Declaration<QString>{
        .label = Text::tr("Ownership"),
        .help = Text::tr(
            "Which row of the table of equity ownership gives the residents' share. If empty, the typed value.")};
});

}  // namespace key

namespace {

bool usesOwnershipRow(const Scenario& scenario) {
    return scenario[key::secondFactor] == SecondFactor::Ownership && !scenario[key::ownershipRow].isEmpty();
}

Quantity ownershipIn(const QString& row, const Assumptions& assumptions) {
    QStringList names;
    for (const auto& [name, share] : residentShares(assumptions)) {
        if (name == row)
            return {.value = share};
        names.append(name);
    }
    throw Unavailable(Text::tr("The table of equity ownership has no row \"%1\". Did you mean \"%2\"?")
                          .arg(row, nearest(row, names)));
}

/// The delta method: var U = (var θ − 2U·cov + U²·var δ)/δ².
Quantity utilisationOf(const Estimate& estimate) {
    const Quantity& theta = estimate.requireTheta();
    const Quantity& cash = estimate.requireCash();
    Quantity result{.value = utilisationRate(theta.value, cash.value)};
    if (!estimate.covariance || !theta.error || !givesTheta(estimate.method.form))
        return result;
    const stats::Vector alongTheta = stats::plus({}, theta.contrast.weights, 1 / cash.value);
    const stats::Contrast gradient{.weights =
                                       stats::plus(alongTheta, cash.contrast.weights, -result.value / cash.value)};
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

double distributionRate(DistributionMeasure measure, const Assumptions& assumptions) {
    if (measure == DistributionMeasure::Typed)
        return assumptions.checked("gamma").number("distribution_rate");
    if (measure == DistributionMeasure::Window)
        return windowRates(assumptions).account.rate();
    if (measure == DistributionMeasure::Mix)
        return benchmarkRate(assumptions);
    if (measure == DistributionMeasure::Firms)
        return marketRate(assumptions).rate();
    const std::vector<TaxYear> years = taxYears(assumptions);
    if (measure == DistributionMeasure::Cumulative)
        return years.back().cumulative.rate();
    for (const auto& year : std::views::reverse(years))
        if (const std::optional<double> rate = year.dividendRate)
            return *rate;
    throw Unavailable(Text::tr("The dividend measure has no figures yet. Add them on the Tax statistics page."));
}

Quantity secondFactor(SecondFactor reading, const Assumptions& assumptions, const Estimate& estimate) {
    if (reading == SecondFactor::Theta)
        return estimate.requireTheta();
    if (reading == SecondFactor::Utilisation)
        return utilisationOf(estimate);
    if (reading == SecondFactor::Redemption)
        return {.value = creditFlow(assumptions).thetaCeiling()};
    return {.value = assumptions.checked("gamma").number(reading == SecondFactor::Ownership ? "ownership"
                                                                                            : "second_factor")};
}

GammaValue gammaValue(const Scenario& scenario, const Assumptions& assumptions, const Estimate& estimate) {
    GammaValue result{.distributionRate = distributionRate(scenario[key::distributionMeasure], assumptions),
                      .secondFactor = usesOwnershipRow(scenario)
                                          ? ownershipIn(scenario[key::ownershipRow], assumptions)
                                          : secondFactor(scenario[key::secondFactor], assumptions, estimate)};
    const double retained = assumptions.checked("gamma").number("retained_value");
    const auto gammaAt = [&](double factor) { return officer::gamma(result.distributionRate, factor, retained); };
    result.gamma.value = gammaAt(result.secondFactor.value);
    if (const std::optional<stats::Interval> interval = result.secondFactor.interval) {
        const auto [low, high] = std::minmax({gammaAt(interval->low), gammaAt(interval->high)});
        result.gamma.interval = {.low = low, .high = high};
        result.isTooNarrow = estimate.isTooNarrow();
        result.gamma.error = std::abs(result.distributionRate) * result.secondFactor.error.value_or(0);
    }
    return result;
}

QString describe(const GammaValue& value, const Scenario& scenario) {
    const auto chosen = [&](const auto& key) { return key.describe(scenario[key]); };
    const QString factors = Text::tr("Distribution rate %1 (%2); second factor %3 (%4).")
                                .arg(formatNumber(value.distributionRate), chosen(key::distributionMeasure),
                                     formatNumber(value.secondFactor.value),
                                     usesOwnershipRow(scenario) ? Text::tr("%1: %2").arg(chosen(key::secondFactor),
                                                                                         scenario[key::ownershipRow])
                                                                : chosen(key::secondFactor));
    return value.isTooNarrow ? factors + u' ' +
                                   Text::tr("Gamma's interval is likely to be too narrow, because the errors of the "
                                            "fit behind it are too small.")
                             : factors;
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
