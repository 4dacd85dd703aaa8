#include "settings/setting.h"

#include "base/error.h"
#include "base/text.h"

#include <QDate>
#include <QJsonArray>
#include <QJsonValue>

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

using Type = Setting::Type;

QStringList idsOf(const Setting& setting) {
    QStringList ids;
    for (const Choice& choice : setting.choices)
        ids.append(choice.id);
    return ids;
}

[[noreturn]] void refuse(const Setting& setting, const QString& text) {
    QString message = Text::tr("%1 cannot be \"%2\": it takes %3.").arg(setting.key, text, setting.range());
    if (!setting.choices.empty())
        message += u' ' + Text::tr("Did you mean %1?").arg(nearest(text, idsOf(setting)));
    throw SettingError(message);
}

QString choiceId(const Setting& setting, const QString& text) {
    bool numeric = false;
    const double number = text.toDouble(&numeric);
    const QString id = numeric ? exactNumber(number) : text.trimmed().toLower();
    if (!idsOf(setting).contains(id))
        refuse(setting, text);
    return id;
}

QString choiceLabel(const Setting& setting, const QString& id) {
    const auto found = std::ranges::find(setting.choices, id, &Choice::id);
    return found == setting.choices.end() ? id : found->label;
}

}  // namespace

QString settingText(const Value& value) {
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag ? "true" : "false";
    if (const auto* number = std::get_if<double>(&value))
        return exactNumber(*number);
    const auto* list = std::get_if<QStringList>(&value);
    return list != nullptr ? list->join(u',') : std::get<QString>(value);
}

QString Setting::range() const {
    switch (type) {
    case Type::Flag:
        return Text::tr("true or false");
    case Type::Number:
        return (decimals == 0 ? Text::tr("a whole number from %1 to %2") : Text::tr("a number from %1 to %2"))
            .arg(exactNumber(minimum), exactNumber(maximum));
    case Type::Choice:
        return Text::tr("one of %1").arg(idsOf(*this).join(", "));
    case Type::Choices:
        return Text::tr("one or more of %1").arg(idsOf(*this).join(", "));
    case Type::Date:
        return Text::tr("a date such as 2013-03-04");
    case Type::Text:
    case Type::List:
        break;
    }
    return Text::tr("text");
}

Value Setting::checked(Value value) const {
    if (value.index() != fallback.index())
        refuse(*this, settingText(value));
    if (const auto* number = std::get_if<double>(&value)) {
        if (!(*number >= minimum && *number <= maximum) || (decimals == 0 && *number != std::floor(*number)))
            refuse(*this, settingText(value));
    } else if (auto* text = std::get_if<QString>(&value)) {
        if (type == Type::Choice)
            *text = choiceId(*this, *text);
        if (type == Type::Date && !text->isEmpty() &&
            QDate::fromString(*text, Qt::ISODate).toString(Qt::ISODate) != *text)
            refuse(*this, *text);
        if (validate)
            validate(*text);
        if (standardise)
            *text = standardise(*text);
    } else if (auto* items = std::get_if<QStringList>(&value)) {
        if (type == Type::Choices && items->isEmpty())
            refuse(*this, {});
        for (QString& item : *items) {
            if (type == Type::Choices)
                item = choiceId(*this, item);
            if (validate)
                validate(item);
        }
        items->removeDuplicates();
    }
    return value;
}

Value Setting::parse(const QString& text) const {
    const QString word = text.trimmed().toLower();
    if (off && type != Type::List && (word == "off" || (word == "inf" && isCeiling)))
        return *off;
    switch (type) {
    case Type::Flag:
        if (!QStringList{"true", "false", "yes", "no", "1", "0"}.contains(word))
            refuse(*this, text);
        return word == "true" || word == "yes" || word == "1";
    case Type::Number: {
        bool ok = false;
        const double number = word.toDouble(&ok);
        if (!ok)
            refuse(*this, text);
        return checked(number);
    }
    case Type::Choices:
        return checked(text.split(u',', Qt::SkipEmptyParts));
    case Type::List:
        return checked(word.isEmpty() ? QStringList() : QStringList{text});
    default:
        return checked(type == Type::Date && word == "none" ? QString() : text.trimmed());
    }
}

QJsonValue Setting::toJson(const Value& value) const {
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag;
    if (const auto* list = std::get_if<QStringList>(&value))
        return QJsonArray::fromStringList(*list);
    bool numeric = false;
    const double number = settingText(value).toDouble(&numeric);
    return numeric && type != Type::Text ? QJsonValue(number) : QJsonValue(settingText(value));
}

Value Setting::fromJson(const QJsonValue& json) const {
    if (json.isBool())
        return checked(json.toBool());
    if (json.isArray())
        return checked(json.toVariant().toStringList());
    if (!json.isDouble() && !json.isString())
        refuse(*this, {});
    return parse(json.isDouble() ? exactNumber(json.toDouble()) : json.toString());
}

QString Setting::shortName(const Value& value) const {
    if (type == Type::Choices && std::holds_alternative<QStringList>(value)) {
        QStringList names = std::get<QStringList>(value);
        for (QString& name : names)
            name = std::ranges::find(choices, name, &Choice::id)->shortName();
        return names.join(", ");
    }
    const auto found = std::ranges::find(choices, settingText(value), &Choice::id);
    return found == choices.end() ? describe(value) : found->shortName();
}

QString Setting::brief(const Value& value) const {
    return isCounted && value != fallback ? formatCount(std::get<QStringList>(value).size()) : describe(value);
}

QString Setting::describe(const Value& value) const {
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag ? Text::tr("yes") : Text::tr("no");
    if (type == Type::Number && value == Value(minimum) && !placeholder.isEmpty())
        return placeholder;
    if (type == Type::Number)
        return value == off && value == Value(minimum) ? Text::tr("off") : settingText(value) + unit;
    const auto* list = std::get_if<QStringList>(&value);
    QStringList items = list != nullptr ? *list : QStringList{settingText(value)};
    for (QString& item : items)
        item = inWords ? inWords(item) : choiceLabel(*this, item);
    const QString text = items.join(type == Type::List ? "; " : ", ");
    return text.isEmpty() ? Text::tr("none") : text;
}

}  // namespace gw
