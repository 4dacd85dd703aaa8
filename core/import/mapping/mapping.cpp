#include "import/mapping/mapping.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "table/numbers.h"

#include <QDate>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace gw {
namespace {

const QStringList& separatorNames() {
    static const QStringList names{"comma", "semicolon", "tab", "bar", "space"};
    return names;
}

constexpr std::string_view separators = ",;\t| ";

}  // namespace

QStringList Mapping::keys() const {
    QStringList keys{"sheet",   "layout",     "series",      "header_row", "encoding", "separator",
                     "decimal", "date_order", "date_system", "near",       "missing",  "bad_rows"};
    for (const InputColumn& column : schema().columns) {
        keys.append(column.key);
        if (!column.units().empty())
            keys.append(column.key + ".unit");
        if (column.isNumeric())
            keys.append(column.key + ".blank");
    }
    return keys;
}

QString separatorName(char separator) {
    return separatorNames().value(static_cast<qsizetype>(separators.find(separator)));
}

QStringList Mapping::valuesFor(const QString& key) const {
    const std::map<QString, QStringList> fixed{{"separator", separatorNames()},
                                               {"layout", {"long", "wide"}},
                                               {"decimal", {"point", "comma"}},
                                               {"date_order", {"dmy", "mdy", "ymd"}},
                                               {"date_system", {"1900", "1904", "1960", "1970", "yymmdd"}},
                                               {"bad_rows", {"stop", "skip"}}};
    if (fixed.contains(key))
        return fixed.at(key);
    if (key.endsWith(".blank"))
        return {"missing", "zero"};
    QStringList units;
    if (const std::optional<std::size_t> column = schema().find(key.section(u'.', 0, 0));
        column && key.endsWith(".unit"))
        for (const Unit& unit : schema().columns[*column].units())
            units.append(unit.id);
    return units;
}

void Mapping::set(const QString& key, const QString& value) {
    if (!keys().contains(key))
        throw SettingError(Text::tr("The %1 table has no import option \"%2\". Did you mean %3?")
                               .arg(table, key, nearest(key, keys())));
    if (const QStringList values = valuesFor(key); !values.isEmpty() && !values.contains(value))
        throw SettingError(Text::tr("%1 cannot be \"%2\": it takes %3.")
                               .arg(key, value, Text::tr("one of %1").arg(values.join(", "))));
    if (key == "header_row" && QString::number(value.toUInt()) != value)
        throw SettingError(Text::tr("header_row takes a row number, or 0 if there is no header."));
    if (key == "near" && !QDate::fromString(value, Qt::ISODate).isValid())
        throw SettingError(Text::tr("\"%1\" is not a date such as 2013-03-04.").arg(value));
    if (key == "missing" && std::ranges::any_of(value.split(u',', Qt::SkipEmptyParts), [](const QString& code) {
            return !readNumber(code.toStdString(), '.');
        }))
        throw SettingError(Text::tr("missing takes numbers between commas, such as -99.99,-999."));
    options[key] = value;
}

ReadOptions Mapping::readOptions() const {
    const qsizetype separator = separatorNames().indexOf(value("separator"));
    return {.sheet = value("sheet"),
            .encoding = value("encoding"),
            .separator = separator < 0 ? '\0' : separators[separator]};
}

QJsonObject Mapping::toJson() const {
    QJsonObject answers;
    for (const auto& [key, answer] : options)
        answers[key] = answer;
    return {{"table", table}, {"options", answers}};
}

Mapping Mapping::fromJson(const QJsonObject& json) {
    Mapping mapping{.table = schemaFor(json["table"].toString()).id};
    const QJsonObject answers = json["options"].toObject();
    for (const QString& key : answers.keys())
        mapping.set(key, answers[key].toVariant().toString());
    return mapping;
}

Mapping loadMapping(const QString& path) {
    const QJsonObject json = readJsonFile(path);
    try {
        return Mapping::fromJson(json);
    } catch (const SettingError& error) {
        throw FileError(Text::tr("%1 is not a usable mapping. %2").arg(path, error.message()));
    }
}

void saveMapping(const Mapping& mapping, const QString& path) {
    writeFile(path, QJsonDocument(mapping.toJson()).toJson());
}

}  // namespace gw
