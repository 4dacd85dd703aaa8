#include "dropoff/applied.h"

#include "base/error.h"
#include "dropoff/rules/condition.h"
#include "dropoff/rules/custom.h"
#include "dropoff/rules/rule.h"

#include <algorithm>

namespace gw {

QString Unapplied::mark() const {
    return lacksData ? Text::tr("no data") : Text::tr("not used");
}

std::optional<Unapplied> whyUnapplied(const Setting& setting, const EventSet& events, const Scenario& scenario) {
    const Value& value = scenario.value(setting);
    if (value == setting.off || value == Value(QStringList()))
        return std::nullopt;
    for (const Rule& rule : sampleRules()) {
        if (std::ranges::count(rule.settings, &setting) == 0)
            continue;
        if (!rule.isActive(scenario))
            return Unapplied{Text::tr("Its rule is off.")};
        if (const QString obstacle = rule.obstacle(events, scenario); !obstacle.isEmpty())
            return Unapplied{obstacle, true};
    }
    if (const QString reason = setting.idle ? setting.idle(scenario) : QString(); !reason.isEmpty())
        return Unapplied{reason};
    // The columns of any events table were measured in the usual way.
    const bool usual = setting.needs == EventSet::marketData && value == setting.fallback;
    if (!setting.needs.isEmpty() && !events.has(setting.needs) && !usual)
        return Unapplied{lackOf({setting.needs}, events), true};
    return std::nullopt;
}

QString obstacleTo(const Setting& setting, const EventSet& events, const Scenario& scenario) {
    const std::optional<Unapplied> unapplied = whyUnapplied(setting, events, scenario);
    return unapplied && unapplied->lacksData ? unapplied->reason : QString();
}

QString conditionText(const QString& text, const EventSet& events) {
    try {
        const Condition condition = Condition::parse(text);
        (void)condition.testFor(events);
        return condition.describe(events);
    } catch (const SettingError&) {
        return Text::tr("%1 (%2)").arg(text, Text::tr("not applied"));
    }
}

QString valueText(const Setting& setting, const EventSet& events, const Scenario& scenario) {
    if (&setting != key::condition || scenario[key::condition].isEmpty())
        return setting.brief(scenario.value(setting));
    QStringList texts;
    for (const QString& text : scenario[key::condition])
        texts.append(conditionText(text, events));
    return texts.join("; ");
}

QString appliedText(const Setting& setting, const EventSet& events, const Scenario& scenario) {
    const QString value = valueText(setting, events, scenario);
    const std::optional<Unapplied> unapplied = whyUnapplied(setting, events, scenario);
    return unapplied ? Text::tr("%1 (%2)").arg(value, unapplied->mark()) : value;
}

}  // namespace gw
