#pragma once

#include "import/mapping/schema.h"
#include "table/rows.h"

#include <map>

class QJsonObject;

namespace gw {

/// How to read one kind of table: the answers that the user gave. Whatever it leaves out is guessed.
/// docs/importing.md lists the options.
struct Mapping {
    QString table = "events";
    std::map<QString, QString> options;

    [[nodiscard]] const Schema& schema() const { return schemaFor(table); }
    [[nodiscard]] bool has(const QString& key) const { return options.contains(key); }
    [[nodiscard]] QString value(const QString& key) const { return has(key) ? options.at(key) : QString(); }

    /// Throws SettingError for an unknown option, naming the nearest, or for a value that it cannot take.
    void set(const QString& key, const QString& value);

    /// Every option that this table has.
    [[nodiscard]] QStringList keys() const;

    /// What an option may be; empty if it is free text.
    [[nodiscard]] QStringList valuesFor(const QString& key) const;

    [[nodiscard]] ReadOptions readOptions() const;

    [[nodiscard]] QJsonObject toJson() const;
    [[nodiscard]] static Mapping fromJson(const QJsonObject& json);

    friend bool operator==(const Mapping&, const Mapping&) = default;
};

/// "comma" for ',', and so on.
[[nodiscard]] QString separatorName(char separator);

/// Throws FileError.
[[nodiscard]] Mapping loadMapping(const QString& path);
void saveMapping(const Mapping& mapping, const QString& path);

/// Some files that together make one table.
struct TableInput {
    std::vector<Source> sources;
    Mapping mapping;
};

}  // namespace gw
