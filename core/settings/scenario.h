#pragma once

#include "settings/key.h"

#include <map>

class QJsonObject;

namespace gw {

/// Every choice that a result depends on, as a plain value: rules, method, seed and the pages' options.
/// It only ever holds values that their declarations accept; any other throws SettingError.
class Scenario {
public:
    template <class T>
    [[nodiscard]] T operator[](const Key<T>& key) const {
        return key.decode(value(*key));
    }
    template <class T>
    void set(const Key<T>& key, const std::type_identity_t<T>& value) {
        set(*key, key.is(value).value);
    }
    template <class T>
    [[nodiscard]] Scenario with(const Key<T>& key, const std::type_identity_t<T>& value) const {
        return with({key.is(value)});
    }

    // Untyped access, for code that treats all settings alike.
    [[nodiscard]] const Value& value(const Setting& setting) const;
    void set(const Setting& setting, const Value& value);
    [[nodiscard]] Scenario with(const Setting& setting, const Value& value) const { return with({{&setting, value}}); }
    [[nodiscard]] Scenario with(const Assignments& assignments) const;

    /// Takes "KEY=VALUE", and returns that setting. For a list it adds an item, and an empty value clears the list.
    const Setting& assign(const QString& assignment);

    /// Writes every setting, including defaults, so that the object means the same to any later release.
    [[nodiscard]] QJsonObject toJson() const;
    [[nodiscard]] static Scenario fromJson(const QJsonObject& json);

    friend bool operator==(const Scenario&, const Scenario&) = default;

private:
    std::map<const Setting*, Value> changed_;  ///< only what differs from the default
};

struct NamedScenario {
    QString name;
    Scenario scenario;
    QString note;
    bool locked = false;

    friend bool operator==(const NamedScenario&, const NamedScenario&) = default;
};

}  // namespace gw
