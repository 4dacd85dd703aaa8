#include "base/error.h"
#include "base/text.h"
#include "dropoff/estimate.h"
#include "dropoff/regression.h"
#include "dropoff/rules/rule.h"
#include "gamma/value.h"
#include "pages/catalogue.h"
#include "pages/data/one_event.h"

#include <algorithm>
#include <array>

namespace gw {
namespace {

QString operand(double value) {
    const QString text = exactNumber(std::round(1e5 * value) / 1e5).replace(u'-', u'−');
    return value < 0 ? u'(' + text + u')' : text;
}

/// Adds a step, with its formula over the same with the figures in place of each #.
void addStep(Table& table, const QString& key, const QString& label, const QString& formula, QString pattern,
             const std::vector<double>& figures, const Cell& result) {
    for (const double figure : figures)
        pattern.replace(pattern.indexOf(u'#'), 1, operand(figure));
    table.rows.push_back({.cells = {QString::number(table.rows.size() + 1) + ". " + label, formula, pattern, result},
                          .emphasis = key == "theta" || key == "gamma",
                          .key = key});
}

void explainDrop(Table& table, const Event& event, const Method& method) {
    const double rate = event.fullCreditRate() / (1 + event.fullCreditRate());
    addStep(table, "credit", Text::tr("Its credit"),
            Text::tr("dividend × franked share × T ÷ (1 − T), at the tax rate T"), "# × # × # ÷ (1 − #)",
            {event.dividend, event.frankingPct / 100, rate, rate}, event.credit());
    const QString label = Text::tr("Its drop");
    if (!method.marketAdjust)
        addStep(table, "drop", label, Text::tr("cum price − ex price"), "# − #", {event.cumPrice, event.exPrice},
                method.drop(event));
    else if (method.adjustCumPrice)
        addStep(table, "drop", label, Text::tr("cum price × (1 + market return) − ex price"), "# × (1 + #) − #",
                {event.cumPrice, event.marketReturn, event.exPrice}, method.drop(event));
    else
        addStep(table, "drop", label, Text::tr("cum price − ex price ÷ (1 + market return)"), "# − # ÷ (1 + #)",
                {event.cumPrice, event.exPrice, event.marketReturn}, method.drop(event));
}

void explainScale(Table& table, const Event& event, const Method& method, double scale) {
    const double base = method.dividesByDividend() ? event.dividend : event.cumPrice;
    if (!method.hasModel())
        addStep(table, "scale", Text::tr("Its scale"), method.scaleName(), "#", {scale}, scale);
    else if (!method.dividesByVolatility())
        addStep(table, "scale", Text::tr("Its scale"), method.scaleName(), "#", {base}, scale);
    else
        addStep(table, "scale", Text::tr("Its scale"), method.scaleName(), "# × #", {base, scale / base}, scale);
}

void explainFit(Table& table, const Estimate& fit, const std::array<double, 3>& terms) {
    const Quantity& theta = fit.requireTheta();
    const double cash = fit.cash.value_or(theta).value;
    QStringList further;
    for (const FurtherEstimate& one : fit.further)
        further.append(one.term.phrase);
    const QString equation =
        further.isEmpty() ? Text::tr("drop = cash × dividend + theta × credit + noise")
                          : Text::tr("drop = cash × dividend + theta × credit + %1 + noise").arg(further.join(" + "));
    addStep(table, "scaled_drop", Text::tr("Its equation, divided by that scale"), equation,
            Text::tr("# = cash × # + theta × # + noise"), {terms[0], terms[1], terms[2]}, terms[0]);
    const QString solved =
        Text::tr("%1 on all %2 such equations").arg(fit.method.estimator->label, formatCount(fit.events));
    if (fit.cash)
        addStep(table, "cash", Text::tr("Cash"), Text::tr("the slope on the dividend that fits best"), solved, {},
                cash);
    addStep(table, "theta", Text::tr("Theta"), Text::tr("the slope on the credit that fits best"), solved, {},
            theta.value);
    if (further.isEmpty() && fit.cash)
        addStep(table, "residual", Text::tr("This event's noise"),
                Text::tr("its drop less the fitted drop, both scaled"), "# − # × # − # × #",
                {terms[0], cash, terms[1], theta.value, terms[2]},
                terms[0] - (cash * terms[1]) - (theta.value * terms[2]));
    if (theta.error && theta.interval && *theta.error > 0) {
        const double multiple = (theta.interval->high - theta.value) / *theta.error;
        addStep(table, "low", Text::tr("The interval's low end"), Text::tr("theta − t × standard error"), "# − # × #",
                {theta.value, multiple, *theta.error}, theta.interval->low);
        addStep(table, "high", Text::tr("Its high end"), Text::tr("theta + t × standard error"), "# + # × #",
                {theta.value, multiple, *theta.error}, theta.interval->high);
    }
    if (fit.package)
        addStep(table, "package", Text::tr("Package"), Text::tr("cash + theta × the credit on a fully franked dollar"),
                "# + # × #", {cash, theta.value, fit.method.packageCredit}, fit.package->value);
}

Sheet explainSheet(const SheetRequest& request) {
    const Sample sample = request.sample();
    const Estimate fit = headline(sample, request.scenario(), request.progress);
    (void)fit.requireTheta();
    const int serial = serialWanted(sample, request.scenario()[key::event]);
    const Event& named = sample.source().withSerial(serial);
    const auto found = std::ranges::find_if(sample.events(), [&](const Event* event) {
        return event->firm == named.firm && event->exDate == named.exDate;
    });
    if (found == sample.events().end())
        throw Unavailable(
            Text::tr("%1 is not in the sample, so it has no part in theta. Choose another event.").arg(named.name()));
    const Event& event = **found;
    const std::vector<double> scales = scalesOf(sample.events(), fit.method);
    const auto place = found - sample.events().begin();

    Table table{.id = "chain",
                .title = Text::tr("From %1 to gamma").arg(event.name()),
                .note = fit.note() + u' ' +
                        Text::tr("The figures shown are rounded, and the results are not made from rounded ones."),
                .columns = {{"step", Text::tr("Step")},
                            {"formula", Text::tr("Formula")},
                            {"arithmetic", Text::tr("With your figures")},
                            {"value", Text::tr("Result"), 4}}};
    explainDrop(table, event, fit.method);
    explainScale(table, event, fit.method, scales[place]);
    explainFit(table, fit,
               {scaledDrops(sample.events(), scales, fit.method)[place], event.dividend / scales[place],
                event.credit() / scales[place]});
    Sheet sheet{
        .answer =
            Text::tr("%1 paid $%2 a share, %3% franked, and its price went from $%4 to $%5. It is one of %6 events.")
                .arg(event.name(), formatNumber(event.dividend, 4), formatNumber(event.frankingPct, 0),
                     formatNumber(event.cumPrice), formatNumber(event.exPrice), formatCount(fit.events))};
    try {
        const GammaValue value = gammaValue(request.scenario(), request.project.assumptions, fit);
        const double retained = request.project.assumptions.checked("gamma").number("retained_value");
        const QString formula =
            Text::tr("distribution rate × %1").arg(key::secondFactor.describe(request.scenario()[key::secondFactor]));
        addStep(table, "gamma", Text::tr("Gamma"),
                retained == 0 ? formula : Text::tr("%1, plus the value of retained credits").arg(formula),
                retained == 0 ? "# × #" : "# × # + " + operand(1 - value.distributionRate) + " × " + operand(retained),
                {value.distributionRate, value.secondFactor.value}, value.gamma.value);
    } catch (const Unavailable& reason) {
        sheet.notices.append(reason.message());
    }
    sheet.tables = {std::move(table)};
    return sheet;
}

}  // namespace

const PageKind& page::explain() {
    static const PageKind declared{
        .id = "explain",
        .title = Text::tr("Explain this number"),
        .question = Text::tr("Where does the headline come from?"),
        .help = Text::tr("The chain from one event's prices to theta and gamma, with your own figures"),
        .controls = {key::event},
        .command = std::vector<PageKind::Flag>{{"--event", key::event}},
        .make = explainSheet};
    return declared;
}

}  // namespace gw
