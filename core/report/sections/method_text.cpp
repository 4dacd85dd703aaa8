#include "report/sections/method_text.h"

#include "base/text.h"
#include "dropoff/applied.h"
#include "dropoff/estimate.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/rules/manual.h"
#include "dropoff/rules/outcome_rules.h"
#include "dropoff/rules/outlier.h"
#include "dropoff/studies/periods.h"

#include <algorithm>
#include <set>

namespace gw {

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

QString estimateText(const QString& name, const Quantity& quantity, double confidence) {
    if (!quantity.interval)
        return Text::tr("%1 is estimated at %2.").arg(name, formatNumber(quantity.value));
    return Text::tr("%1 is estimated at %2, with a %3% confidence interval of %4 to %5.")
        .arg(name, formatNumber(quantity.value), QString::number(100 * confidence),
             formatNumber(quantity.interval->low), formatNumber(quantity.interval->high));
}

QStringList outcomeRules(const Sample& sample, const Scenario& scenario) {
    const OutcomeRules rules(sample.source(), scenario);
    return rules.relative + (scenario[key::winsorisePct] > 0 ? QStringList{key::winsorisePct->label} : QStringList()) +
           rules.fixed;
}

Table settingsTable(const Sample& sample, const Scenario& scenario, const Estimate& fit) {
    Table table{.id = "settings",
                .note = Text::tr("Each key is as gamma-cli --set takes it. The last column marks the settings that had "
                                 "no part in the headline estimate."),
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
