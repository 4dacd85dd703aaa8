#pragma once

#include "import/mapping/schema.h"
#include "settings/key.h"

#include <QDate>
#include <QStringList>

#include <functional>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace gw {

/// What is declared of an import option whose values are of type T.
template <class T>
struct OptionFacts {
    QString label;  ///< empty if the wizard has no control for the option
    QString help;
    std::vector<TypedChoice<T>> choices;  ///< the only values allowed; empty if the value is free text
    QStringList suggestions;              ///< values that the wizard offers, although others are allowed
    QString placeholder;                  ///< stands for a free value in a message, as NAME does in "sheet=NAME"
    bool isListedByFile = false;  ///< the file supplies the values, such as its sheets, so the wizard takes no typing
    void (*validate)(const QString& text) = nullptr;    ///< throws SettingError for free text that cannot be used
    bool (*appliesTo)(const Schema& schema) = nullptr;  ///< null if the option bears on every table
};

/// An import option with its values as text, for code that treats all options alike.
class AnyImportOption {
public:
    /// The option's name in mapping files, JSON and `--import`. It never changes.
    [[nodiscard]] const QString& key() const { return key_; }
    /// The facts are put together on each call, so that they are in the chosen language.
    [[nodiscard]] OptionFacts<QString> facts() const { return facts_(); }
    /// Empty if the value is free text.
    [[nodiscard]] QStringList choiceIds() const;
    [[nodiscard]] bool appliesTo(const Schema& schema) const;
    /// Throws SettingError if the option cannot take this value.
    void validate(const QString& text) const;

protected:
    AnyImportOption(QString key, std::function<OptionFacts<QString>()> facts)
        : key_(std::move(key)), facts_(std::move(facts)) {}

private:
    QString key_;
    std::function<OptionFacts<QString>()> facts_;
};

/// The one declaration of an import option whose values are of type T: QString, QStringList, QDate, qint64, or one of
/// its choices' values. Unlike a setting's `Key` it has no default, because an option that is left out is guessed.
template <class T>
class ImportOption : public AnyImportOption {
public:
    ImportOption(QString key, const std::function<OptionFacts<T>()>& declare)
        : AnyImportOption(std::move(key), [declare] { return asText(declare()); }), declare_(declare) {}

    /// Absent if the text names none of the choices.
    [[nodiscard]] std::optional<T> decode(const QString& text) const {
        if constexpr (std::is_same_v<T, QString>) {
            return text;
        } else if constexpr (std::is_same_v<T, QStringList>) {
            return text.split(u',', Qt::SkipEmptyParts);
        } else if constexpr (std::is_same_v<T, QDate>) {
            return QDate::fromString(text, Qt::ISODate);
        } else if constexpr (std::is_same_v<T, qint64>) {
            return text.toLongLong();
        } else {
            for (const TypedChoice<T>& choice : declare_().choices)
                if (choice.id == text)
                    return choice.value;
            return std::nullopt;
        }
    }

    /// Empty if the value is none of the choices.
    [[nodiscard]] QString encode(const T& value) const {
        if constexpr (std::is_same_v<T, QString>) {
            return value;
        } else if constexpr (std::is_same_v<T, QStringList>) {
            return value.join(u',');
        } else if constexpr (std::is_same_v<T, QDate>) {
            return value.toString(Qt::ISODate);
        } else if constexpr (std::is_same_v<T, qint64>) {
            return QString::number(value);
        } else {
            for (const TypedChoice<T>& choice : declare_().choices)
                if (choice.value == value)
                    return choice.id;
            return {};
        }
    }

private:
    static OptionFacts<QString> asText(const OptionFacts<T>& typed) {
        OptionFacts<QString> text{.label = typed.label,
                                  .help = typed.help,
                                  .suggestions = typed.suggestions,
                                  .placeholder = typed.placeholder,
                                  .isListedByFile = typed.isListedByFile,
                                  .validate = typed.validate,
                                  .appliesTo = typed.appliesTo};
        for (const TypedChoice<T>& choice : typed.choices)
            text.choices.push_back({choice.id, choice.id, choice.label});
        return text;
    }

    std::function<OptionFacts<T>()> declare_;
};

}  // namespace gw
