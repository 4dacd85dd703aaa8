#include "dropoff/scenario.h"

#include "base/error.h"
#include "base/text.h"
#include "dropoff/method.h"
#include "dropoff/rules/rule.h"
#include "dropoff/study_settings.h"

#include <QHash>
#include <QJsonObject>

#include <algorithm>

namespace gw {
namespace {

void appendAll(std::vector<const Setting*>& to, const std::vector<Setting>& settings) {
    for (const Setting& setting : settings)
        to.push_back(&setting);
}

}  // namespace

const std::vector<const Setting*>& estimateSettings() {
    static const std::vector<const Setting*> settings = [] {
        std::vector<const Setting*> result;
        for (const Rule& rule : sampleRules())
            appendAll(result, rule.settings);
        appendAll(result, methodSettings());
        return result;
    }();
    return settings;
}

const std::vector<const Setting*>& allSettings() {
    static const std::vector<const Setting*> settings = [] {
        std::vector<const Setting*> result = estimateSettings();
        appendAll(result, studySettings());
        return result;
    }();
    return settings;
}

const Setting& settingFor(const QString& key) {
    static const QHash<QString, const Setting*> byKey = [] {
        QHash<QString, const Setting*> result;
        for (const Setting* setting : allSettings())
            result.insert(setting->key, setting);
        return result;
    }();
    if (const Setting* setting = byKey.value(key))
        return *setting;
    QStringList keys = byKey.keys();
    keys.sort();
    throw SettingError(Text::tr("There is no setting \"%1\". Did you mean %2?").arg(key, nearest(key, keys)));
}

std::vector<const Setting*> differences(const Scenario& a, const Scenario& b) {
    std::vector<const Setting*> result = estimateSettings();
    std::erase_if(result, [&](const Setting* setting) { return a.value(setting->key) == b.value(setting->key); });
    return result;
}

const Value& Scenario::value(const QString& key) const {
    const auto found = changed_.find(key);
    return found != changed_.end() ? found->second : settingFor(key).fallback;
}

std::size_t Scenario::choiceIndex(const QString& key) const {
    const std::vector<Choice>& choices = settingFor(key).choices;
    return static_cast<std::size_t>(std::ranges::find(choices, text(key), &Choice::id) - choices.begin());
}

void Scenario::set(const QString& key, const Value& value) {
    const Setting& setting = settingFor(key);
    Value checked = setting.checked(value);
    if (checked == setting.fallback)
        changed_.erase(key);
    else
        changed_[key] = std::move(checked);
}

void Scenario::assign(const QString& assignment) {
    const QString key = assignment.section(u'=', 0, 0).trimmed();
    const Setting& setting = settingFor(key);
    if (!assignment.contains(u'='))
        throw SettingError(Text::tr("\"%1\" needs a value, as in %1=%2.").arg(key, settingText(setting.fallback)));
    Value parsed = setting.parse(assignment.section(u'=', 1));
    if (setting.type == Setting::Type::List && parsed != Value(QStringList()))
        parsed = list(key) + std::get<QStringList>(parsed);
    set(key, parsed);
}

Scenario Scenario::with(const QString& key, const Value& value) const {
    Scenario result = *this;
    result.set(key, value);
    return result;
}

Scenario Scenario::with(const Assignments& assignments) const {
    Scenario result = *this;
    for (const auto& [key, value] : assignments)
        result.set(key, value);
    return result;
}

QJsonObject Scenario::toJson() const {
    QJsonObject json;
    for (const Setting* setting : allSettings())
        json[setting->key] = setting->toJson(value(setting->key));
    return json;
}

Scenario Scenario::fromJson(const QJsonObject& json) {
    Scenario scenario;
    for (const QString& key : json.keys())
        scenario.set(key, settingFor(key).fromJson(json[key]));
    return scenario;
}

}  // namespace gw
