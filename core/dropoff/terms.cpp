#include "dropoff/terms.h"

#include "base/text.h"

#include <algorithm>

namespace gw {
namespace {

/// A regressor that is the scaled dividend times some function of the event.
template <class Factor>
Term::Regressor dividendTimes(Factor factor) {
    return [factor](EventSpan events, std::span<const double> scales, std::span<double> column) {
        for (std::size_t i = 0; i < events.size(); ++i)
            column[i] = events[i]->dividend / scales[i] * factor(*events[i]);
    };
}

/// The regressor, for the events of one period alone. Period 0 ends on the day before the first of `starts`.
Term::Regressor withinPeriod(const Term::Regressor& regressor, const std::vector<QDate>& starts,
                             std::ptrdiff_t period) {
    return [=](EventSpan events, std::span<const double> scales, std::span<double> column) {
        regressor(events, scales, column);
        for (std::size_t i = 0; i < events.size(); ++i)
            if (std::ranges::upper_bound(starts, events[i]->exDate) - starts.begin() != period)
                column[i] = 0;
    };
}

/// Bruckner, Dews and White add their constant after scaling, and Beggs and Skeels add theirs before.
Term interceptTerm(const Method& method) {
    const bool isScaled = !method.hasModel();
    return {.id = "intercept",
            .label = Text::tr("Intercept"),
            .phrase = Text::tr("an intercept"),
            .symbol = "α",
            .isScaled = isScaled,
            .regressor = [isScaled](EventSpan, std::span<const double> scales, std::span<double> column) {
                std::ranges::transform(scales, column.begin(), [&](double scale) { return isScaled ? 1 / scale : 1; });
            }};
}

}  // namespace

double creditPerDollar(const Event& event) {
    return event.frankingPct / 100 * event.fullCreditRate();
}

bool givesTheta(Form form) {
    return form != Form::Gross;
}

bool estimatesCash(Form form) {
    return form == Form::Split;
}

Term cashTerm() {
    return {.role = Term::Role::Cash,
            .id = "cash",
            .label = Text::tr("Cash"),
            .symbol = "δ",
            .variable = "D",
            .regressor = dividendTimes([](const Event&) { return 1.0; })};
}

Term thetaTerm(Form form) {
    if (givesTheta(form))
        return {.role = Term::Role::Theta,
                .id = "theta",
                .label = Text::tr("Theta"),
                .symbol = "θ",
                .variable = "C",
                .regressor = dividendTimes(creditPerDollar)};
    return {.role = Term::Role::Theta,
            .id = "theta",
            .label = Text::tr("Gross coefficient"),
            .caveat = Text::tr("In the gross form one coefficient values cash and credit alike. It is not a theta."),
            .symbol = "β",
            .variable = "D + C",
            .regressor = dividendTimes([](const Event& event) { return creditPerDollar(event) + 1; })};
}

Terms furtherTerms(const Method& method) {
    Terms terms;
    if (method.intercept)
        terms.push_back(interceptTerm(method));
    return terms;
}

Terms termsOf(const Method& method) {
    Terms terms;
    if (givesTheta(method.form)) {
        terms.push_back(cashTerm());
        if (!estimatesCash(method.form))
            terms.back().fixed = method.fixedCash;
    }
    for (std::ptrdiff_t period = 0; period <= std::ssize(method.periodStarts); ++period) {
        Term& theta = terms.emplace_back(thetaTerm(method.form));
        if (!method.periodStarts.empty())
            theta.regressor = withinPeriod(theta.regressor, method.periodStarts, period);
    }
    std::ranges::move(furtherTerms(method), std::back_inserter(terms));
    return terms;
}

}  // namespace gw
