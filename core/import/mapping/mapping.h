#pragma once

#include "events/source_keys.h"
#include "import/mapping/import_option.h"
#include "import/mapping/schema.h"
#include "table/rows.h"

#include <map>
#include <optional>
#include <type_traits>

class QJsonObject;

namespace gw {

/// How to read one kind of table: the answers that the user gave. Whatever it leaves out is guessed.
/// options.h declares the options.
struct Mapping {
    QString table = tableId::events;
    std::map<QString, QString> options;  ///< each value as text, by its option's key
    /// Options that were given for several tables at once, and so need not apply to this one. They are never saved as
    /// such.
    QStringList sharedKeys;

    [[nodiscard]] const Schema& schema() const { return schemaFor(table); }
    [[nodiscard]] bool has(const AnyImportOption& option) const { return options.contains(option.key()); }
    /// The option's value as a mapping file writes it; empty if the mapping leaves the option out.
    [[nodiscard]] QString text(const AnyImportOption& option) const {
        return has(option) ? options.at(option.key()) : QString();
    }

    /// Absent if the mapping leaves the option out.
    template <class T>
    [[nodiscard]] std::optional<T> operator[](const ImportOption<T>& option) const {
        return has(option) ? option.decode(text(option)) : std::nullopt;
    }

    template <class T>
    void set(const ImportOption<T>& option, const std::type_identity_t<T>& value) {
        options[option.key()] = option.encode(value);
    }

    /// Leaves any earlier value in place, and returns whether there was none.
    template <class T>
    bool setIfAbsent(const ImportOption<T>& option, const std::type_identity_t<T>& value) {
        return options.emplace(option.key(), option.encode(value)).second;
    }

    /// Sets an option from text that a user typed or a file holds. Throws SettingError for an unknown option, naming
    /// the nearest, or for a value that the option cannot take.
    void set(const QString& key, const QString& value);

    /// The key of every option that this table has.
    [[nodiscard]] QStringList keys() const;

    /// Throws SettingError for an unknown key, naming the nearest.
    [[nodiscard]] AnyImportOption optionFor(const QString& key) const;

    /// Without the options that say where a column is.
    [[nodiscard]] Mapping withoutColumns() const;

    [[nodiscard]] ReadOptions readOptions() const;

    [[nodiscard]] QJsonObject toJson() const;
    [[nodiscard]] static Mapping fromJson(const QJsonObject& json);

    friend bool operator==(const Mapping&, const Mapping&) = default;
};

/// Throws FileError.
[[nodiscard]] Mapping loadMapping(const QString& path);
void saveMapping(const Mapping& mapping, const QString& path);

/// Some files that together make one table.
struct TableInput {
    std::vector<Source> sources;
    Mapping mapping;
};

}  // namespace gw
