#pragma once

#include "dropoff/setting.h"

#include <QDate>

#include <map>
#include <utility>

class QJsonObject;

namespace gw {

using Assignments = std::vector<std::pair<QString, Value>>;

/// Every choice that a result depends on, as a plain value: rules, method, seed and the studies' options.
/// It only ever holds values that their declarations accept; a bad key or value throws SettingError.
class Scenario {
public:
    [[nodiscard]] const Value& value(const QString& key) const;
    [[nodiscard]] bool flag(const QString& key) const { return std::get<bool>(value(key)); }
    [[nodiscard]] double number(const QString& key) const { return std::get<double>(value(key)); }
    [[nodiscard]] std::size_t count(const QString& key) const { return static_cast<std::size_t>(number(key)); }
    [[nodiscard]] const QString& text(const QString& key) const { return std::get<QString>(value(key)); }
    [[nodiscard]] const QStringList& list(const QString& key) const { return std::get<QStringList>(value(key)); }
    [[nodiscard]] QDate date(const QString& key) const { return QDate::fromString(text(key), Qt::ISODate); }

    /// The place of a Choice setting's value among its choices, as the enumeration that lists them in that order.
    template <class Enum>
    [[nodiscard]] Enum choice(const QString& key) const {
        return static_cast<Enum>(choiceIndex(key));
    }

    void set(const QString& key, const Value& value);

    /// Takes "KEY=VALUE". For a list setting it adds an item, and an empty value clears the list.
    void assign(const QString& assignment);

    [[nodiscard]] Scenario with(const QString& key, const Value& value) const;
    [[nodiscard]] Scenario with(const Assignments& assignments) const;

    /// Every setting, defaults too, so that the object means the same to any later release.
    [[nodiscard]] QJsonObject toJson() const;
    [[nodiscard]] static Scenario fromJson(const QJsonObject& json);

    friend bool operator==(const Scenario&, const Scenario&) = default;

private:
    [[nodiscard]] std::size_t choiceIndex(const QString& key) const;

    std::map<QString, Value> changed_;  ///< only what differs from the default
};

struct NamedScenario {
    QString name;
    Scenario scenario;
    QString note;
    bool locked = false;

    friend bool operator==(const NamedScenario&, const NamedScenario&) = default;
};

/// The settings of the rules, in order, and then of the method: all that the headline estimate depends on.
[[nodiscard]] const std::vector<const Setting*>& estimateSettings();

/// Those, then the options of the studies.
[[nodiscard]] const std::vector<const Setting*>& allSettings();

/// Throws SettingError, naming the nearest key.
[[nodiscard]] const Setting& settingFor(const QString& key);

/// The estimate settings in which two scenarios differ.
[[nodiscard]] std::vector<const Setting*> differences(const Scenario& a, const Scenario& b);

}  // namespace gw
