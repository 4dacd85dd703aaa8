#include "dropoff/regression.h"

#include "base/error.h"
#include "base/text.h"
#include "dropoff/firm_cash.h"
#include "stats/descriptive.h"
#include "stats/linear_algebra.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

using stats::Contrast;
using stats::Design;

/// Credits per dollar that differ by less than this, about one point of franking, differ only by rounding.
constexpr double sameCreditRate = 0.004;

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
        regression.cash = coefficientOf(0);
        regression.withoutTheta =
            Text::tr("No event is franked, so only the value of cash can be estimated. %1").arg(remedy);
        return;
    }
    regression.package = coefficientOf(0);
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

/// Fills the design with the terms to be estimated. A term whose coefficient is fixed is taken off the drop instead.
void fillDesign(Regression& regression, const Terms& terms, EventSpan events, std::span<const double> scales,
                const Method& method) {
    const auto estimated =
        static_cast<std::size_t>(std::ranges::count_if(terms, [](const Term& term) { return !term.fixed; }));
    if (estimated > stats::maxRegressors || estimated >= events.size())
        throw Unavailable(
            Text::tr(
                "The regression would have %1 terms, and can have at most %2 here. Use fewer periods or further terms.")
                .arg(estimated)
                .arg(std::min(stats::maxRegressors, events.size() - 1)));
    Design& design = regression.design;
    design = Design(events.size(), estimated);
    std::ranges::copy(scaledDrops(events, scales, method), design.y().begin());
    for (const Term& term : terms) {
        if (term.fixed) {
            std::vector<double> values(events.size());
            term.regressor(events, scales, values);
            for (std::size_t i = 0; i < values.size(); ++i)
                design.y()[i] -= *term.fixed * values[i];
            continue;
        }
        const std::size_t column = regression.terms.size();
        regression.terms.emplace_back(term).column = column;
        term.regressor(events, scales, design.x(column));
    }
    for (std::size_t i = 0; i < events.size(); ++i)
        if (!(std::abs(design.y()[i]) + (events[i]->dividend / scales[i]) < 1e100))
            throw Unavailable(Text::tr("The numbers of %1 are too extreme to compute with. Correct or exclude it.")
                                  .arg(events[i]->name()));
}

/// The value of a dollar of cash: its term's coefficient, estimated or fixed, or theta's if one serves for both.
Contrast cashContrast(const Terms& terms, const Regression& regression) {
    const auto cash = std::ranges::find(terms, Term::Role::Cash, &Term::role);
    if (cash == terms.end())
        return coefficientOf(regression.thetaColumn);
    if (const std::optional<double> fixed = cash->fixed)
        return {.offset = *fixed};
    return coefficientOf(regression.columnsOf(Term::Role::Cash).front());
}

}  // namespace

Contrast coefficientOf(std::size_t column) {
    Contrast contrast;
    contrast.weights.at(column) = 1;
    return contrast;
}

QString emptySampleText() {
    return Text::tr("No events are left in the sample. The list of rules shows which rule removes them. Loosen it, or "
                    "import the data that it needs.");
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

std::vector<std::size_t> firmStarts(EventSpan events) {
    std::vector<std::size_t> starts;
    for (std::size_t i = 0; i < events.size(); ++i)
        if (i == 0 || events[i]->firm != events[i - 1]->firm)
            starts.push_back(i);
    return starts;
}

Regression::Regression(EventSpan events, const Method& method) {
    requireEnough(events.size());
    if (method.intercept && method.model == Model(1) && estimatesCash(method.form) && method.hasModel())
        throw Unavailable(Text::tr(
            "Model 1's cash coefficient is already its intercept. Untick the intercept or choose another model."));
    const std::vector<double> scales = scalesOf(events, method);
    if (method.firmCash) {
        if (const QString reason = method.whyNoFirmCash(); !reason.isEmpty())
            throw Unavailable(reason);
        fillDesign(*this, termsOf(method), events, scales, method);
        thetaColumn = columnsOf(Term::Role::Theta).back();
        theta = coefficientOf(thetaColumn);
        absorbFirmCash(*this, events, scales);
        return;
    }
    std::vector<double> rates(events.size());
    std::ranges::transform(events, rates.begin(), [](const Event* event) { return creditPerDollar(*event); });
    const std::size_t unusual = unusualFranking(rates);
    if (unusual == 0 && (estimatesCash(method.form) || events.front()->frankingPct < 1)) {
        Terms withoutCredit = furtherTerms(method);
        withoutCredit.insert(withoutCredit.begin(), cashTerm());
        fillDesign(*this, withoutCredit, events, scales, method);
        explainConstantFranking(*this, *events.front(), method);
        return;
    }
    const Terms all = termsOf(method);
    fillDesign(*this, all, events, scales, method);
    thetaColumn = columnsOf(Term::Role::Theta).back();
    const Contrast credits = coefficientOf(thetaColumn);
    const Contrast dollars = cashContrast(all, *this);
    theta = credits;
    cash = dollars;
    package = {.weights = stats::plus(dollars.weights, credits.weights, method.packageCredit),
               .offset = dollars.offset};
    if (unusual < minimumEvents && estimatesCash(method.form))
        warnings.append(
            Text::tr(
                "Theta rests on very few events (%1) whose franking differs from the rest, so its error is unreliable.")
                .arg(unusual));
}

std::vector<std::size_t> Regression::columnsOf(Term::Role role) const {
    std::vector<std::size_t> columns;
    for (const Term& term : terms)
        if (term.role == role)
            columns.push_back(term.column);
    return columns;
}

}  // namespace gw
