#pragma once

#include "base/text.h"
#include "settings/setting.h"

#include <QDate>

#include <algorithm>
#include <mutex>

namespace gw {

/// The untyped base of `Key`. Each key registers itself at start-up, so that `settingFor` can find it by name. The
/// declaration is built at first use, because its labels can be translated only after the language is chosen.
class AnyKey {
public:
    Q_DISABLE_COPY_MOVE(AnyKey)

    [[nodiscard]] const Setting& operator*() const;
    [[nodiscard]] const Setting* operator->() const { return &**this; }
    operator const Setting*() const { return &**this; }

protected:
    explicit AnyKey(const char* name);
    virtual ~AnyKey() = default;

private:
    [[nodiscard]] virtual Setting declare() const = 0;

    const char* name_;
    mutable std::once_flag once_;
    mutable Setting setting_;
};

/// Every setting, in the order of their keys.
[[nodiscard]] const Settings& declaredSettings();
/// Finds the setting for a key that a user typed or a file holds. Throws SettingError, naming the nearest key.
[[nodiscard]] const Setting& settingFor(const QString& key);

template <class T>
struct TypedChoice {
    T value;
    QString id;  ///< in files, JSON and `--set`
    QString label;
    QString shortLabel;
};

template <class T>
struct ElementOf {
    using Type = T;
};
template <class T>
struct ElementOf<std::vector<T>> {
    using Type = T;
};

template <class T>
using Declaration = SettingFacts<T, TypedChoice<typename ElementOf<T>::Type>>;

/// The one declaration of a setting whose values are of type T: a bool, a number, QDate, QString, QStringList, one of
/// its choices' values, or a vector of those. Keys are defined at namespace scope, in `gw::key`.
template <class T>
class Key final : public AnyKey {
public:
    using Element = typename ElementOf<T>::Type;

    Key(const char* name, Declaration<T> (*declaration)()) : AnyKey(name), declaration_(declaration) {}

    [[nodiscard]] const std::vector<TypedChoice<Element>>& choices() const {
        (void)**this;
        return choices_;
    }
    [[nodiscard]] Assignment is(const T& value) const { return {&**this, encode(value, choices())}; }
    [[nodiscard]] QString describe(const T& value) const { return (*this)->describe(is(value).value); }
    [[nodiscard]] QString idOf(const T& value) const { return settingText(is(value).value); }
    /// Parses a value as `--set` takes it. Throws SettingError.
    [[nodiscard]] T parse(const QString& text) const { return decode((*this)->parse(text)); }

    /// `value` must be one that the setting accepts.
    [[nodiscard]] T decode(const Value& value) const {
        const auto chosen = [&](const QString& id) {
            return std::ranges::find(choices(), id, &TypedChoice<Element>::id)->value;
        };
        if constexpr (isPlain) {
            return std::get<T>(value);
        } else if constexpr (std::is_same_v<T, QDate>) {
            return QDate::fromString(std::get<QString>(value), Qt::ISODate);
        } else if constexpr (isSeveral) {
            T values;
            for (const QString& id : std::get<QStringList>(value))
                values.push_back(chosen(id));
            return values;
        } else if constexpr (std::is_arithmetic_v<T>) {
            return choices().empty() ? static_cast<T>(std::get<double>(value)) : chosen(std::get<QString>(value));
        } else {
            return chosen(std::get<QString>(value));
        }
    }

private:
    static constexpr bool isPlain =
        std::is_same_v<T, bool> || std::is_same_v<T, QString> || std::is_same_v<T, QStringList>;
    static constexpr bool isSeveral = !std::is_same_v<T, Element>;

    static Value encode(const T& value, const std::vector<TypedChoice<Element>>& choices) {
        const auto idFor = [&](const auto& one) {
            const auto found = std::ranges::find(choices, one, &TypedChoice<Element>::value);
            return found == choices.end() ? QString() : found->id;
        };
        if constexpr (isPlain) {
            return value;
        } else if constexpr (std::is_same_v<T, QDate>) {
            return value.toString(Qt::ISODate);
        } else if constexpr (isSeveral) {
            QStringList ids;
            for (const Element& one : value)
                ids.append(idFor(one));
            return ids;
        } else if constexpr (std::is_arithmetic_v<T>) {
            return choices.empty() ? Value(static_cast<double>(value)) : Value(idFor(value));
        } else {
            return idFor(value);
        }
    }

    [[nodiscard]] Setting::Type type() const {
        if (!choices_.empty())
            return isSeveral ? Setting::Type::Choices : Setting::Type::Choice;
        if (std::is_arithmetic_v<T>)
            return std::is_same_v<T, bool> ? Setting::Type::Flag : Setting::Type::Number;
        if (std::is_same_v<T, QDate>)
            return Setting::Type::Date;
        return std::is_same_v<T, QString> ? Setting::Type::Text : Setting::Type::List;
    }

    [[nodiscard]] Setting declare() const override {
        const Declaration<T> given = declaration_();
        choices_ = given.choices;
        Setting setting{{.label = given.label,
                         .help = given.help,
                         .fallback = encode(given.fallback, choices_),
                         .minimum = given.minimum,
                         .maximum = given.maximum,
                         .decimals = given.decimals,
                         .step = given.step,
                         .unit = given.unit,
                         .validate = given.validate,
                         .standardise = given.standardise,
                         .inWords = given.inWords,
                         .placeholder = given.placeholder,
                         .isCeiling = given.isCeiling,
                         .isCounted = given.isCounted,
                         .isOwn = given.isOwn,
                         .needs = given.needs,
                         .idle = given.idle,
                         .upgrade = given.upgrade}};
        setting.type = type();
        for (const TypedChoice<Element>& choice : choices_)
            setting.choices.push_back({choice.id, choice.label, choice.shortLabel});
        if (given.off)
            setting.off = encode(*given.off, choices_);
        if (given.on)
            setting.on = encode(*given.on, choices_);
        for (const T& value : given.tried)
            setting.tried.push_back(encode(value, choices_));
        return setting;
    }

    Declaration<T> (*declaration_)();
    mutable std::vector<TypedChoice<Element>> choices_;
};

// Shorthand for declarations.

/// The first choice is the default.
template <class T>
[[nodiscard]] Declaration<T> oneOf(const QString& label, const QString& help,
                                   const std::vector<TypedChoice<T>>& choices) {
    return {.label = label, .help = help, .fallback = choices.front().value, .choices = choices};
}
[[nodiscard]] Declaration<std::size_t> wholeNumber(const QString& label, const QString& help, std::size_t fallback,
                                                   double minimum, double maximum);
[[nodiscard]] Declaration<double> realNumber(const QString& label, const QString& help, double fallback, double minimum,
                                             double maximum, double step);

}  // namespace gw
