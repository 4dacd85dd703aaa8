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

/// The declaration of a setting whose values are of type T.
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
    /// For Text that can be written in several ways: gives the one way that is stored. Throws SettingError.
    std::function<QString(const QString&)> standardise;
    /// For Text that is not meant to be read as it is stored: gives it in words.
    std::function<QString(const QString&)> inWords;
    QString placeholder;  ///< shown in an empty editor, or in place of a number at its minimum

    std::optional<T> off;    ///< the value at which the setting's rule removes no events
    std::optional<T> on;     ///< the value that ticking the setting's rule sets
    std::vector<T> tried;    ///< the values that the multiverse offers
    bool isCeiling = false;  ///< whether the value is an upper limit, so that "inf" means off
    bool isCounted = false;  ///< whether tables show the list's length in place of its items
    bool isOwn = false;      ///< whether the value is specific to the user's data, so presets keep it

    QString needs;  ///< a column that the setting needs, unless the setting belongs to a rule
    /// Explains why this setting has no effect under the scenario's other settings. Returns empty text if it has an
    /// effect.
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

    /// The value as people read it: a choice's label, "yes" or "0.03%".
    [[nodiscard]] QString describe(const Value& value) const;

    /// Describes the value as `describe` does, but gives a choice's short label where there is one.
    [[nodiscard]] QString shortName(const Value& value) const;
    /// Describes the value as `describe` does, but gives only the length of a list marked `isCounted`.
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

/// The value as text that `--set` accepts.
[[nodiscard]] QString settingText(const Value& value);

}  // namespace gw
