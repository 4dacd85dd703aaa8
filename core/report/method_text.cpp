#include "report/method_text.h"

#include "base/text.h"
#include "dropoff/estimate.h"
#include "dropoff/studies/periods.h"

#include "dropoff/applied.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/rules/manual.h"
#include "gamma/wacc.h"

#include <set>

namespace gw {
namespace {

QString estimatorText(const Estimator& estimator, const Method& method) {
    return estimator.hasTuning()
               ? estimator.account.arg(exactNumber(method.fit.tuning.value_or(estimator.solver->tuning)))
               : estimator.account;
}

QString dropText(const Method& method) {
    if (!method.marketAdjust)
        return Text::tr("The drop is the cum price less the ex price, with no adjustment for the market.");
    return method.adjustCumPrice
               ? Text::tr("The drop is the cum price times one plus the market's return, less the ex price.")
               : Text::tr("The drop is the cum price less the ex price divided by one plus the market's return.");
}

QString windowText(const Method& method) {
    QString text;
    if (method.window != PriceWindow())
        text += u' ' + Text::tr("The two prices are the closes of trading days %1 and %2, where the ex-date is day 0.")
                           .arg(dayName(method.window.from), dayName(method.window.to));
    if (method.expected == ExpectedReturn::Beta)
        text += u' ' + Text::tr("In place of the market's return stands α + β × that return, fitted for each event on "
                                "days 31 to 90 either side.");
    if (method.expected == ExpectedReturn::Mean)
        text += u' ' +
                Text::tr("In place of the market's return stands the share's mean return on days 2 to 25 either side.");
    return text;
}

}  // namespace

QString dataText(const Sample& sample) {
    QString text = Text::tr("The data list %1 dividends.").arg(formatCount(sample.source().events().size()));
    if (sample.events().empty())
        return text + u' ' + Text::tr("None passes the sample rules.");
    std::set<int> firms;
    for (const Event* event : sample.events())
        firms.insert(event->firm);
    const auto [first, last] = dateRange(sample.events());
    return text + u' ' +
           Text::tr("The final sample has %1 events from %2 firms, with ex-dates from %3 to %4.")
               .arg(formatCount(sample.events().size()), formatCount(firms.size()), exactText(first), exactText(last));
}

QStringList methodText(const Sample& sample, const Scenario& scenario) {
    const Method method(sample.source(), scenario);
    QStringList models;
    for (int model = 1; model <= 4; ++model) {
        Method numbered = method;
        numbered.model = model;
        numbered.estimator = estimator::ols();
        models.append(Text::tr("%1 by %2").arg(numbered.modelName(), numbered.scaleName()));
    }
    QStringList estimators;
    for (const Estimator* estimator : withLeastSquares(listedEstimators(scenario)))
        estimators.append(estimatorText(*estimator, method));
    const Estimate fit = headline(sample, scenario);
    return {Text::tr("Each event's drop in price is regressed on its dividend and its franking credit: drop = cash × "
                     "dividend + theta × credit + error. "
                     "The credit is the dividend × the franked share × T/(1 − T), where T is the tax rate at which it "
                     "was franked.") +
                u' ' + dropText(method) + windowText(method) + u' ' +
                Text::tr("The package is cash + theta × %1, the value of a dollar fully franked at %2%.")
                    .arg(formatNumber(method.packageCredit, 4), exactNumber(scenario[key::packageTaxPct])),
            Text::tr("Every term is divided by a scale: %1. The ERA's 2013 paper swaps the numbers of the first two.")
                    .arg(models.join("; ")) +
                method.variantNote(),
            Text::tr("The estimators are named as follows.") + u' ' + estimators.join(u' '),
            Text::tr("Intervals are at %1%, from %2 errors where the estimator has them; each table names the kind "
                     "used. Random draws use the seed %3.")
                .arg(exactNumber(scenario[key::confidence]), errorName(method.errors),
                     exactNumber(static_cast<double>(scenario[key::seed]))),
            fit.theta ? Text::tr("The scenario's headline estimate of theta is %1, and of cash %2.")
                                .arg(formatNumber(fit.theta->value), displayText(valueOf(fit.cash), 3)) +
                            u' ' + fit.note()
                      : fit.problem};
}

Table settingsTable(const Sample& sample, const Scenario& scenario, const Estimate& fit) {
    Table table{.id = "settings",
                .note = Text::tr("Each key is as gamma-cli --set takes it. The last column marks the settings that had "
                                 "no part in the headline estimate. The appendix lists the exclusions."),
                .columns = {{"setting", Text::tr("Setting")},
                            {"key", Text::tr("Key")},
                            {"value", Text::tr("Value")},
                            {"not_applied", Text::tr("Not applied")}}};
    for (const Setting* setting : estimateSettings()) {
        QString reason = whyUnapplied(*setting, sample.source(), scenario).value_or(Unapplied()).reason;
        if (setting == key::errors && reason.isEmpty() && fit.errorType != fit.method.errors)
            reason = fit.errorType ? Text::tr("The errors are %1.").arg(errorName(*fit.errorType))
                                   : Text::tr("No standard errors.");
        if (setting != key::exclude)
            table.add({setting->label, setting->key, valueText(*setting, sample.source(), scenario), cellOf(reason)});
    }
    return table;
}

}  // namespace gw
