#include "settings/scenario.h"

#include "base/error.h"

#include <QJsonObject>

namespace gw {

const Value& Scenario::value(const Setting& setting) const {
    const auto found = changed_.find(&setting);
    return found != changed_.end() ? found->second : setting.fallback;
}

void Scenario::set(const Setting& setting, const Value& value) {
    Value checked = setting.checked(value);
    if (checked == setting.fallback)
        changed_.erase(&setting);
    else
        changed_[&setting] = std::move(checked);
}

const Setting& Scenario::assign(const QString& assignment) {
    const QString key = assignment.section(u'=', 0, 0).trimmed();
    const Setting& setting = settingFor(key);
    if (!assignment.contains(u'='))
        throw SettingError(
            Text::tr("\"%1\" needs a value, as in %1=%2.").arg(setting.key, settingText(setting.fallback)));
    Value parsed = setting.parse(assignment.section(u'=', 1));
    if (setting.type == Setting::Type::List && parsed != Value(QStringList()))
        parsed = std::get<QStringList>(value(setting)) + std::get<QStringList>(parsed);
    set(setting, parsed);
    return setting;
}

Scenario Scenario::with(const Assignments& assignments) const {
    Scenario result = *this;
    for (const auto& [setting, value] : assignments)
        result.set(*setting, value);
    return result;
}

QJsonObject Scenario::toJson() const {
    QJsonObject json;
    for (const Setting* setting : declaredSettings())
        json[setting->key] = setting->toJson(value(*setting));
    return json;
}

Scenario Scenario::fromJson(const QJsonObject& json) {
    QJsonObject upgraded = json;
    for (const QString& key : json.keys())
        if (settingFor(key).upgrade)
            settingFor(key).upgrade(upgraded);
    Scenario scenario;
    for (const QString& key : json.keys())
        scenario.set(settingFor(key), settingFor(key).fromJson(upgraded.value(key)));
    return scenario;
}

}  // namespace gw
