#pragma once

#include <QString>
#include <QStringList>

#include <cstdint>
#include <functional>
#include <optional>
#include <variant>
#include <vector>

class QJsonValue;

namespace gw {

class Scenario;

using Value = std::variant<bool, double, QString, QStringList>;

struct Choice {
    QString id;
    QString label;
};

/// The one declaration of a setting. The side panel, `--set`, saved files, the multiverse, comparisons and the
/// report's method section all read it.
struct Setting {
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
    QString label;
    QString help;
    Type type = Type::Flag;
    Value fallback;  ///< the default

    double minimum = 0;
    double maximum = 0;
    int decimals = 0;  ///< shown by editors; 0 also demands a whole number
    double step = 1;
    QString unit;
    std::vector<Choice> choices;
    std::function<void(const QString&)> validate;  ///< for Text and List items; throws SettingError

    std::optional<Value> off;  ///< the value at which it removes no events
    std::optional<Value> on;   ///< what ticking its rule sets

    QString needs;  ///< a column without which it does nothing, if it is no rule's
    std::function<QString(const Scenario&)>
        idle;  ///< why the other settings leave it nothing to do; empty if they do not

    /// The value in its usual form. Throws SettingError, naming the key and what it accepts.
    [[nodiscard]] Value checked(Value value) const;
    [[nodiscard]] Value parse(const QString& text) const;
    [[nodiscard]] Value fromJson(const QJsonValue& json) const;

    [[nodiscard]] QJsonValue toJson(const Value& value) const;

    /// For reading: a choice's label, "yes", "0.03%".
    [[nodiscard]] QString describe(const Value& value) const;

    /// The same, but for exclusions only their number, to fit a table's cell.
    [[nodiscard]] QString brief(const Value& value) const;

    /// What may be given, such as "0 to 100".
    [[nodiscard]] QString range() const;
};

// Shorthand for declarations. The first choice is the default.
[[nodiscard]] Setting oneOf(const QString& key, const QString& label, const QString& help,
                            const std::vector<Choice>& choices);
[[nodiscard]] Setting wholeNumber(const QString& key, const QString& label, const QString& help, double fallback,
                                  double minimum, double maximum);
[[nodiscard]] Setting realNumber(const QString& key, const QString& label, const QString& help, double fallback,
                                 double minimum, double maximum, double step);

/// As `--set` takes it.
[[nodiscard]] QString settingText(const Value& value);

}  // namespace gw
