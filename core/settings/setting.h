#pragma once

#include "base/text.h"

#include <QString>
#include <QStringList>

#include <cstdint>
#include <functional>
#include <optional>
#include <variant>
#include <vector>

class QJsonObject;
class QJsonValue;

namespace gw {

class Scenario;

using Value = std::variant<bool, double, QString, QStringList>;

struct Choice {
    QString id;
    QString label;
    QString shortLabel;  ///< where there is little room; empty if the label will do

    [[nodiscard]] const QString& shortName() const { return shortLabel.isEmpty() ? label : shortLabel; }
};

/// All that is said of a setting whose values are of type T.
template <class T, class ChoiceType>
struct SettingFacts {
    QString label;
    QString help;
    T fallback{};  ///< the default
    double minimum = 0;
    double maximum = 0;
    int decimals = 0;  ///< shown by editors; 0 also demands a whole number
    double step = 1;
    QString unit;
    std::vector<ChoiceType> choices;
    std::function<void(const QString&)> validate;  ///< for Text and List items; throws SettingError
    QString placeholder;                           ///< shown in an empty editor, or in place of a number at its minimum

    std::optional<T> off;    ///< the value at which it removes no events
    std::optional<T> on;     ///< what ticking its rule sets
    std::vector<T> tried;    ///< the values that the multiverse offers
    bool isCeiling = false;  ///< so "inf" means off
    bool isCounted = false;  ///< a list too long for a table's cell, which shows its length
    bool isOwn = false;      ///< it belongs to the user's data, so presets leave it alone

    QString needs;  ///< a column without which it does nothing, if it is no rule's
    /// Why the other settings leave it nothing to do; empty if they do not.
    std::function<QString(const Scenario&)> idle;
    /// Rewrites saved settings from a release in which this one meant something else.
    std::function<void(QJsonObject&)> upgrade;
};

/// A setting of any type, as the side panel, `--set`, saved files, the multiverse, comparisons and the report read it.
/// Code that means one setting in particular uses its Key.
struct Setting : SettingFacts<Value, Choice> {
    enum class Type : std::uint8_t {
        Flag,
        Number,
        Choice,
        Choices,  ///< any of the choices, written with commas
        Date,     ///< ISO text, empty for none
        Text,
        List,  ///< texts; each `--set` adds one
    };

    QString key;
    Type type = Type::Flag;

    /// The value in its usual form. Throws SettingError, naming the key and what it accepts.
    [[nodiscard]] Value checked(Value value) const;
    [[nodiscard]] Value parse(const QString& text) const;
    [[nodiscard]] Value fromJson(const QJsonValue& json) const;

    [[nodiscard]] QJsonValue toJson(const Value& value) const;

    /// For reading: a choice's label, "yes", "0.03%".
    [[nodiscard]] QString describe(const Value& value) const;

    /// The same with a choice's short name.
    [[nodiscard]] QString shortName(const Value& value) const;
    /// The same as `describe`, but of a counted list only its length.
    [[nodiscard]] QString brief(const Value& value) const;

    /// What may be given, such as "0 to 100".
    [[nodiscard]] QString range() const;
};

using Settings = std::vector<const Setting*>;

struct Assignment {
    const Setting* setting = nullptr;
    Value value;
};
using Assignments = std::vector<Assignment>;

/// As `--set` takes it.
[[nodiscard]] QString settingText(const Value& value);

}  // namespace gw
