#include "dropoff/rules/rule.h"

#include "checks/check.h"

#include <algorithm>

// Each name is a function, defined in its own file, that returns the rule.
#define GW_SAMPLE_RULES(each)                                                                                          \
    each(periodRule) each(validRule) each(dividendTypeRule) each(sameDayRule) each(completeRule) each(sizeRule)        \
        each(tradedRule) each(securityRule) each(specialRule) each(currencyRule) each(sourceRule)                      \
            each(capitalChangeRule) each(announcementRule) each(pennyRule) each(extremeRule) each(customRule)          \
                each(manualRule) each(windowRule) each(outlierRule)
#define GW_DECLARE(name) Rule name();
#define GW_CALL(name) name(),

namespace gw {

GW_SAMPLE_RULES(GW_DECLARE)

const std::vector<Rule>& sampleRules() {
    static const std::vector<Rule> rules{GW_SAMPLE_RULES(GW_CALL)};
    return rules;
}

bool Rule::isOptional() const {
    return std::ranges::any_of(settings, [](const Setting* setting) { return setting->off.has_value(); });
}

bool Rule::isActive(const Scenario& scenario) const {
    return !isOptional() || std::ranges::any_of(settings, [&](const Setting* setting) {
        return setting->off && scenario.value(*setting) != *setting->off;
    });
}

QString Rule::obstacle(const EventSet& events, const Scenario& scenario) const {
    return lackOf(needs ? needs(scenario) : QStringList(), events);
}

QString lackOf(QStringList columns, const EventSet& events) {
    columns.removeIf([&](const QString& column) { return events.has(column); });
    if (columns.contains(EventSet::marketData))
        return lacksMarketData().message;
    std::ranges::transform(columns, columns.begin(), columnName);
    return columns.isEmpty() ? QString()
                             : Text::tr("It needs a column that the data lack: %1.").arg(columns.join(", "));
}

std::function<QStringList(const Scenario&)> columns(const QStringList& keys) {
    return [keys](const Scenario&) { return keys; };
}

Declaration<bool> ruleSwitch(const QString& label, const QString& help) {
    return {.label = label, .help = help, .fallback = true, .off = false, .on = true, .tried = {true, false}};
}

Declaration<Treatment> keepOrDrop(const QString& label, const QString& help) {
    return treatments<Treatment>(
        label, help, {{Treatment::Keep, "keep", Text::tr("keep")}, {Treatment::Drop, "drop", Text::tr("drop")}});
}

}  // namespace gw
