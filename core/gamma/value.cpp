#include "gamma/value.h"

#include "base/error.h"
#include "base/text.h"
#include "gamma/distribution.h"
#include "gamma/evidence.h"
#include "gamma/officer.h"
#include "table/citation.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace gw {

namespace key {

const Key<DistributionMeasure> distributionMeasure("distribution_measure", [] {
    return oneOf<DistributionMeasure>(
        Text::tr("Distribution rate"),
        cited(Text::tr("The share of credits paid out. The Australian Competition Tribunal adopted 0.7. NERA measures "
                       "a cumulative rate of 0.68 from tax statistics, and sees little case for departing from 0.7. "
                       "Lally prefers 0.85, from the accounts of the ten largest listed firms."),
              "Australian Competition Tribunal 2011, as reported in Frontier 2016a, paragraph 32; NERA 2015, section "
              "3; Lally 2013, section 4.3"),
        {{DistributionMeasure::Typed, "typed", Text::tr("typed value")},
         {DistributionMeasure::Cumulative, "cumulative", Text::tr("cumulative")},
         {DistributionMeasure::Window, "window", Text::tr("window of years")},
         {DistributionMeasure::Dividend, "dividend", Text::tr("dividend measure")},
         {DistributionMeasure::Mix, "mix", Text::tr("benchmark mix")},
         {DistributionMeasure::Firms, "firms", Text::tr("firms' accounts")}});
});

const Key<SecondFactor> secondFactor("second_factor", [] {
    return oneOf<SecondFactor>(Text::tr("Second factor"),
                               Text::tr("What a distributed credit is worth.") + u' ' + readingsOfSecondFactor(),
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
    throw Unavailable(Text::tr("The dividend measure has no figures yet. Add them on the Distribution rate page."));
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

QString readingsOfSecondFactor() {
    return cited(
        Text::tr("SFG takes the second factor to be theta, the market value of a distributed credit. Lally takes it to "
                 "be the utilisation rate, the share of investors by value who can use credits; he prefers 1, and next "
                 "the share of equity that residents own. From 2013 the AER took it to be the share of credits that "
                 "can be redeemed, and in 2016 it relied mainly on residents' share of equity."),
        "SFG 2014, paragraph 12; Lally 2013, sections 2.2 and 3.8; Frontier 2016a, paragraphs 36 and 42");
}

QString describe(const GammaValue& value, const Scenario& scenario) {
    const auto chosen = [&](const auto& key) { return key.describe(scenario[key]); };
    const Records defaults = Assumptions().checked("gamma");
    const SecondFactor reading = scenario[key::secondFactor];
    const bool isDefaultRate = scenario[key::distributionMeasure] == DistributionMeasure::Typed &&
                               value.distributionRate == defaults.number("distribution_rate");
    const bool isDefaultFactor =
        reading == SecondFactor::Typed && value.secondFactor.value == defaults.number("second_factor");
    const QString rate = isDefaultRate ? Text::tr("the default") : chosen(key::distributionMeasure);
    QString factor = isDefaultFactor ? Text::tr("the default") : chosen(key::secondFactor);
    if (usesOwnershipRow(scenario))
        factor = Text::tr("%1: %2").arg(factor, scenario[key::ownershipRow]);
    QStringList sentences{
        Text::tr("Distribution rate %1 (%2); second factor %3 (%4).")
            .arg(formatNumber(value.distributionRate), rate, formatNumber(value.secondFactor.value), factor)};
    if (isDefaultRate || isDefaultFactor)
        sentences.append(
            cited(Text::tr("The default is the figure that the Australian Competition Tribunal used in 2011."),
                  "Frontier 2016a, paragraph 32"));
    if (reading == SecondFactor::Ownership && !usesOwnershipRow(scenario) &&
        value.secondFactor.value == defaults.number("ownership"))
        sentences.append(
            cited(Text::tr("The residents' share is the one that Lally cites for listed and unlisted equity together."),
                  "ABS 2007, as reported in Lally 2013, section 3.2"));
    if (value.isTooNarrow)
        sentences.append(Text::tr(
            "Gamma's interval is likely to be too narrow, because the errors of the fit behind it are too small."));
    return sentences.join(u' ');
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
