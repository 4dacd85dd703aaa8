#include "report/method_text.h"

#include "base/text.h"
#include "dropoff/estimate.h"
#include "dropoff/studies/periods.h"

#include "dropoff/applied.h"
#include "gamma/wacc.h"

#include <set>

namespace gw {
namespace {

QString estimatorText(const QString& id, const Method& method) {
    const auto k = [&](double own) { return exactNumber(method.fit.tuning.value_or(own)); };
    const std::map<QString, QString> texts{
        {"ols", Text::tr("ols is ordinary least squares.")},
        {"mm-sas", Text::tr("mm-sas is Yohai's MM estimator as SAS ROBUSTREG defines it: a least-trimmed-squares "
                            "start, the M-scale of its residuals "
                            "(k = 2.9366), and then bisquare reweighting at k = %1.")
                       .arg(k(3.44))},
        {"mm-r", Text::tr("mm-r is the MM estimator as R's rlm defines it: an S start with 50% breakdown, and then "
                          "bisquare reweighting at k = %1.")
                     .arg(k(4.685))},
        {"m",
         Text::tr(
             "m is bisquare reweighting from least squares at k = %1, with the median absolute residual as its scale.")
             .arg(k(4.685))},
        {"lts", Text::tr("lts minimises the sum of the smallest three-quarters of the squared residuals, and has no "
                         "standard errors.")},
        {"s", Text::tr("s minimises the bisquare M-scale of the residuals, with 25% breakdown.")},
        {"lad", Text::tr("lad minimises the sum of absolute residuals, and has classical errors only.")},
        {"fgls", Text::tr("fgls is Beggs and Skeels' feasible GLS: each event is scaled by an error size predicted "
                          "from its firm's size, gross dividend and price.")}};
    return texts.at(id);
}

QString dropText(const Method& method) {
    if (!method.marketAdjust)
        return Text::tr("The drop is the cum price less the ex price, with no adjustment for the market.");
    return method.adjustCumPrice
               ? Text::tr("The drop is the cum price times one plus the market's return, less the ex price.")
               : Text::tr("The drop is the cum price less the ex price divided by one plus the market's return.");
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
        numbered.estimator.clear();
        models.append(Text::tr("%1 by %2").arg(numbered.modelName(), numbered.scaleName()));
    }
    QStringList ids = QStringList{"ols"} + listedEstimators(scenario);
    ids.removeDuplicates();
    QStringList estimators;
    for (const QString& id : ids)
        estimators.append(estimatorText(id, method));
    const Estimate fit = headline(sample, scenario);
    return {Text::tr("Each event's drop in price is regressed on its dividend and its franking credit: drop = cash × "
                     "dividend + theta × credit + error. "
                     "The credit is the dividend × the franked share × T/(1 − T), where T is the tax rate at which it "
                     "was franked.") +
                u' ' + dropText(method) + u' ' +
                Text::tr("The package is cash + theta × %1, the value of a dollar fully franked at %2%.")
                    .arg(formatNumber(method.packageCredit, 4), exactNumber(scenario.number("package_tax_pct"))),
            Text::tr("Every term is divided by a scale: %1. The ERA's 2013 paper swaps the numbers of the first two.")
                    .arg(models.join("; ")) +
                method.variantNote(),
            Text::tr("The estimators are named as follows.") + u' ' + estimators.join(u' '),
            Text::tr("Intervals are at %1%, from %2 errors where the estimator has them; each table names the kind "
                     "used. Random draws use the seed %3.")
                .arg(exactNumber(scenario.number("confidence")), errorName(method.errors),
                     exactNumber(scenario.number("seed"))),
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
        if (setting->key == "errors" && reason.isEmpty() && fit.errorType != fit.method.errors)
            reason = fit.errorType ? Text::tr("The errors are %1.").arg(errorName(*fit.errorType))
                                   : Text::tr("No standard errors.");
        if (setting->key != "exclude")
            table.add({setting->label, setting->key, valueText(*setting, sample.source(), scenario), cellOf(reason)});
    }
    return table;
}

}  // namespace gw
