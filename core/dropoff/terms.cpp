#include "dropoff/terms.h"

#include "base/error.h"
#include "base/text.h"
#include "stats/descriptive.h"

#include <algorithm>
#include <cmath>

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

/// A numbered model adds the constant after scaling, as Bruckner, Dews and White do (AGL 2005, Attachment 1.2, section
/// 5.1). FGLS adds it before, as in the gross form of Beggs and Skeels (Vo, Gellard and Mero 2013, equation 19).
Term interceptTerm(const Method& method) {
    const bool isScaled = !method.hasModel();
    return {.id = "intercept",
            .label = Text::tr("Intercept"),
            .phrase = Text::tr("an intercept"),
            .account = isScaled
                           ? Text::tr("The term α is an intercept: a fixed number of dollars in every drop.")
                           : Text::tr("The term α is an intercept, which is added after the division by the scale."),
            .symbol = "α",
            .isScaled = isScaled,
            .regressor = [isScaled](EventSpan, std::span<const double> scales, std::span<double> column) {
                std::ranges::transform(scales, column.begin(), [&](double scale) { return isScaled ? 1 / scale : 1; });
            }};
}

/// Each event's value in the term's column, less their mean. Throws Unavailable.
std::vector<double> centredColumn(const ChosenTerm& chosen, EventSpan events) {
    if (!chosen.obstacle.isEmpty())
        throw Unavailable(chosen.obstacle);
    std::vector<double> values(events.size());
    std::ranges::transform(events, values.begin(), [&](const Event* event) { return chosen.valueOf(*event); });
    const auto isLacking = [](double value) { return !(std::abs(value) < 1e100); };
    if (const auto first = std::ranges::find_if(values, isLacking); first != values.end())
        throw Unavailable(Text::tr("The term for %1 needs a number for every event, and %2 of them have none, starting "
                                   "with %3. Fill those in, or leave them out with a condition on that column.")
                              .arg(chosen.phrase(), formatCount(std::ranges::count_if(values, isLacking)),
                                   events[first - values.begin()]->name()));
    if (const auto [low, high] = std::ranges::minmax(values); low == high)
        throw Unavailable(Text::tr("The term for %1 cannot be fitted, because that column is the same for every event.")
                              .arg(chosen.phrase()));
    for (const double mean = stats::mean(values); double& value : values)
        value -= mean;
    return values;
}

Term perShareTerm(const ChosenTerm& chosen) {
    return {.id = chosen.id(),
            .label = Text::tr("Per share, $"),
            .phrase = chosen.phrase(),
            .account = Text::tr("The term κ is a fixed number of dollars in every share's drop, whatever its dividend. "
                                "A cost of trading that keeps the drop below the dividend would make it negative."),
            .symbol = "κ",
            .isChosen = true,
            .regressor = [](EventSpan, std::span<const double> scales, std::span<double> column) {
                std::ranges::transform(scales, column.begin(), [](double scale) { return 1 / scale; });
            }};
}

/// The dividend, the credit or the cum price, times a centred column. `number` tells its symbols from the others'.
Term varyingTerm(const ChosenTerm& chosen, int number) {
    struct Base {
        QString label;
        QString account;
        QString variable;
        std::function<double(const Event&)> dollars;
    };
    Base base{Text::tr("Cash × %1"),
              Text::tr("The term %1 lets the value of cash vary with %2, which is %3 less its mean in the sample."),
              "D", &Event::dividend};
    if (chosen.kind == ChosenTerm::Kind::Credit)
        base = {
            Text::tr("Credit × %1"),
            Text::tr("The term %1 lets the value of a credit vary with %2, which is %3 less its mean in the sample."),
            "C", &Event::credit};
    if (chosen.kind == ChosenTerm::Kind::Price)
        base = {Text::tr("Price × %1"),
                Text::tr("The term %1 lets the drop, as a share of the price, vary with %2, which is %3 less its mean "
                         "in the sample."),
                "P_{cum}", &Event::cumPrice};
    const QChar subscript(u'₀' + number);
    const QString measured = chosen.column == "size" ? Text::tr("the logarithm of market cap") : chosen.columnLabel();
    return {.id = chosen.id(),
            .label = base.label.arg(chosen.columnLabel()),
            .phrase = chosen.phrase(),
            .account = base.account.arg(QString("λ") + subscript, QString("x") + subscript, measured),
            .symbol = QStringLiteral("λ_{%1}").arg(number),
            .variable = base.variable + QStringLiteral(" x_{%1}").arg(number),
            .isChosen = true,
            .regressor = [chosen, dollars = base.dollars](EventSpan events, std::span<const double> scales,
                                                          std::span<double> column) {
                const std::vector<double> centred = centredColumn(chosen, events);
                for (std::size_t i = 0; i < events.size(); ++i)
                    column[i] = dollars(*events[i]) * centred[i] / scales[i];
            }};
}

}  // namespace

double creditPerDollar(const Event& event) {
    return event.frankingPct / 100 * event.fullCreditRate();
}

bool givesTheta(Form form) {
    return form != Form::Gross;
}

QString mixedFormsCaveat() {
    return Text::tr("Some of these estimates are in the gross form, whose one coefficient values cash and credit "
                    "alike. It is not a theta, so a range or a gap that includes it is not one of thetas.");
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
                .phrase = Text::tr("theta"),
                .symbol = "θ",
                .variable = "C",
                .regressor = dividendTimes(creditPerDollar)};
    return {.role = Term::Role::Theta,
            .id = "theta",
            .label = Text::tr("Gross coefficient"),
            .phrase = Text::tr("the gross coefficient"),
            .caveat = Text::tr("In the gross form one coefficient values cash and credit alike. It is not a theta."),
            .symbol = "β",
            .variable = "D + C",
            .regressor = dividendTimes([](const Event& event) { return creditPerDollar(event) + 1; })};
}

Terms furtherTerms(const Method& method) {
    Terms terms;
    if (method.intercept)
        terms.push_back(interceptTerm(method));
    for (int number = 0; const ChosenTerm& chosen : method.terms)
        terms.push_back(chosen.kind == ChosenTerm::Kind::PerShare ? perShareTerm(chosen)
                                                                  : varyingTerm(chosen, ++number));
    return terms;
}

Terms termsOf(const Method& method) {
    Terms terms;
    if (givesTheta(method.form) && !method.firmCash) {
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
