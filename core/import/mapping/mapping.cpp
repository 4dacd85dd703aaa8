#include "import/mapping/mapping.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "import/mapping/options.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace gw {

QStringList Mapping::keys() const {
    QStringList keys;
    for (const AnyImportOption& option : importOptionsOf(schema()))
        keys.append(option.key());
    return keys;
}

AnyImportOption Mapping::optionFor(const QString& key) const {
    for (const AnyImportOption& option : importOptionsOf(schema()))
        if (option.key() == key)
            return option;
    throw SettingError(
        Text::tr("The %1 table has no import option \"%2\". Did you mean %3?").arg(table, key, nearest(key, keys())));
}

void Mapping::set(const QString& key, const QString& value) {
    optionFor(key).validate(value);
    options[key] = value;
}

Mapping Mapping::withoutColumns() const {
    Mapping rest = *this;
    for (const InputColumn& column : schema().columns)
        rest.options.erase(column.key);
    return rest;
}

ReadOptions Mapping::readOptions() const {
    return {.sheet = text(option::sheet),
            .encoding = text(option::encoding),
            .separator = (*this)[option::separator].value_or('\0')};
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
