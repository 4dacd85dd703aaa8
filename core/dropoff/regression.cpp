#include "dropoff/regression.h"

#include "base/error.h"
#include "base/text.h"
#include "stats/kernels.h"
#include "stats/linear_algebra.h"

#include "stats/descriptive.h"
#include <algorithm>
#include <cmath>

namespace gw {
namespace {

using stats::Contrast;
using stats::Design;

/// Credits per dollar that differ by less than this, about one point of franking, differ only by rounding.
constexpr double sameCreditRate = 0.004;

Contrast coefficient(std::size_t column, double weight = 1) {
    Contrast contrast;
    contrast.weights[column] = weight;
    return contrast;
}

/// How many events have a credit per dollar unlike the commonest.
std::size_t unusualFranking(const std::vector<double>& rates) {
    // Boyer and Moore's vote finds the majority's rate, if there is a majority.
    double leader = 0;
    std::size_t lead = 0;
    for (const double rate : rates) {
        if (lead == 0)
            leader = rate;
        lead = std::abs(rate - leader) < sameCreditRate ? lead + 1 : lead - 1;
    }
    return std::ranges::count_if(rates, [&](double rate) { return std::abs(rate - leader) >= sameCreditRate; });
}

void explainConstantFranking(Regression& regression, const Event& example, const Method& method) {
    const QString remedy =
        Text::tr("Theta is measured by comparing events with different franking, so it needs a sample that has some.");
    if (example.frankingPct < 1) {
        regression.cash = coefficient(0);
        regression.withoutTheta =
            Text::tr("No event is franked, so only the value of cash can be estimated. %1").arg(remedy);
        return;
    }
    regression.package = coefficient(0);
    regression.withoutTheta =
        Text::tr("Every event has the same franking, so cash and theta cannot be told apart and only "
                 "their package is reported. %1")
            .arg(remedy);
    const double rate = example.credit() / example.dividend;
    if (std::abs(rate - method.packageCredit) >= sameCreditRate)
        regression.warnings.append(Text::tr("This package is a dollar with the sample's own credit of $%1, not $%2.")
                                       .arg(formatNumber(rate), formatNumber(method.packageCredit)));
}

void requireEnough(std::size_t events) {
    if (events == 0)
        throw Unavailable(emptySampleText());
    if (events < minimumEvents)
        throw Unavailable(
            Text::tr("Too few events to estimate anything: the sample has %1 and needs %2. Loosen a rule or add data.")
                .arg(events)
                .arg(minimumEvents));
}

}  // namespace

QString emptySampleText() {
    return Text::tr("No events are left in the sample. Untick or loosen the rule that removes them.");
}

std::vector<double> scalesOf(EventSpan events, const Method& method) {
    if (const std::optional<Estimator::OwnScale>& own = method.estimator->ownScale)
        return own->of(events, method);
    if (method.dividesByVolatility() && !method.hasVolatility)
        throw Unavailable(Text::tr(
            "Models 3 and 4 need a volatility column, which the data lack. Choose Model 1 or 2, or add the column."));
    std::vector<double> scales(events.size());
    std::ranges::transform(events, scales.begin(), [&](const Event* event) {
        const double base = method.dividesByDividend() ? event->dividend : event->cumPrice;
        if (!method.dividesByVolatility())
            return base;
        return base *
               (method.volatilityPower == 1 ? event->volatility : std::pow(event->volatility, method.volatilityPower));
    });
    return scales;
}

std::vector<double> scaledDrops(EventSpan events, std::span<const double> scales, const Method& method) {
    std::vector<double> drops(events.size());
    for (std::size_t i = 0; i < drops.size(); ++i)
        drops[i] = method.drop(*events[i]) / scales[i];
    if (method.winsorise > 0) {
        const double low = stats::quantile(drops, method.winsorise);
        const double high = stats::quantile(drops, 1 - method.winsorise);
        std::ranges::transform(drops, drops.begin(), [&](double drop) { return std::min(std::max(drop, low), high); });
    }
    return drops;
}

Regression::Regression(EventSpan events, const Method& method) {
    requireEnough(events.size());
    if (method.intercept && method.model == Model(1) && method.form == Form::Split && method.hasModel())
        throw Unavailable(Text::tr(
            "Model 1's cash coefficient is already its intercept. Untick the intercept or choose another model."));
    const std::vector<double> scales = scalesOf(events, method);
    std::vector<double> rates(events.size());
    std::ranges::transform(events, rates.begin(),
                           [](const Event* e) { return e->frankingPct / 100 * e->fullCreditRate(); });

    const std::size_t unusual = unusualFranking(rates);
    const bool identified = unusual > 0 || (method.form != Form::Split && events.front()->frankingPct >= 1);
    const Form form = identified ? method.form : Form::Split;
    const std::size_t thetas = identified ? method.periodStarts.size() + 1 : 0;
    const std::size_t firstTheta = form == Form::Split ? 1 : 0;
    design = Design(events.size(), firstTheta + thetas + (method.intercept ? 1 : 0));
    const std::vector<double> drops = scaledDrops(events, scales, method);
    const bool feasible = !method.hasModel();
    for (std::size_t i = 0; i < events.size(); ++i) {
        const Event& event = *events[i];
        const double dividend = event.dividend / scales[i];
        design.y()[i] = drops[i] - (form == Form::CashAtPar ? method.fixedCash * dividend : 0);
        if (form == Form::Split)
            design.x(0)[i] = dividend;
        const auto period = static_cast<std::size_t>(std::ranges::upper_bound(method.periodStarts, event.exDate) -
                                                     method.periodStarts.begin());
        if (identified)
            design.x(firstTheta + period)[i] = dividend * (rates[i] + (form == Form::Gross ? 1 : 0));
        if (method.intercept)  // Beggs and Skeels add theirs before scaling
            design.x(design.regressors() - 1)[i] = feasible ? 1 / scales[i] : 1;
        if (!(std::abs(design.y()[i]) + dividend < 1e100))
            throw Unavailable(Text::tr("The numbers of %1 are too extreme to compute with. Correct or exclude it.")
                                  .arg(event.name()));
    }

    if (method.intercept)
        intercept = coefficient(design.regressors() - 1);
    if (!identified) {
        explainConstantFranking(*this, *events.front(), method);
        return;
    }
    for (std::size_t period = 0; period < thetas; ++period)
        periodThetas.push_back(coefficient(firstTheta + period));
    thetaColumn = firstTheta + thetas - 1;
    const Contrast credits = coefficient(thetaColumn);
    const Contrast dollars = form == Form::CashAtPar ? Contrast{.offset = method.fixedCash}
                                                     : coefficient(form == Form::Gross ? thetaColumn : 0);
    theta = credits;
    cash = dollars;
    package = {.weights = stats::plus(dollars.weights, credits.weights, method.packageCredit),
               .offset = dollars.offset};
    if (unusual < minimumEvents && form == Form::Split)
        warnings.append(
            Text::tr(
                "Theta rests on very few events (%1) whose franking differs from the rest, so its error is unreliable.")
                .arg(unusual));
}

}  // namespace gw
