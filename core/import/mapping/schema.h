#pragma once

#include "settings/setting.h"
#include "table/limits.h"

#include <QStringList>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace gw {

/// A unit in which a column may be written.
struct Unit {
    QString id;
    QString label;
    int exponent = 0;  ///< times ten to this gives the column's own unit
};

/// A column that an imported table may have.
struct InputColumn {
    enum class Kind : std::uint8_t {
        Ticker,
        Date,
        Money,
        Percent,
        Fraction,
        Volume,
        Size,
        Rate,
        Number,
        Flag,
        Choice,
        Currency,
        Text
    };

    QString key;
    QString label;
    Kind kind = Kind::Number;
    bool required = false;

    QStringList choices;

    [[nodiscard]] bool isNumeric() const { return kind >= Kind::Money && kind <= Kind::Number; }

    /// The units in which the column may be written, its own first; empty if there is no choice.
    [[nodiscard]] std::vector<Unit> units() const;
};

/// A kind of table that can be imported.
struct Schema {
    QString id;
    QString label;
    QString help;
    std::vector<InputColumn> columns;
    bool keepsExtras = false;  ///< whether its other columns travel with the events

    [[nodiscard]] std::optional<std::size_t> find(const QString& key) const;

    /// The schema must have a column with this key.
    [[nodiscard]] const InputColumn& at(const QString& key) const {
        return columns.at(find(key).value_or(columns.size()));
    }

    /// Its usual headings, as a CSV file to fill in.
    [[nodiscard]] QByteArray blankTemplate() const;
};

/// The events table, the source tables, and last the reviewer's findings.
[[nodiscard]] const std::vector<Schema>& schemas();

/// The tables that are compiled into events. The first three are required.
[[nodiscard]] std::span<const Schema> sourceSchemas();

/// Whether the table with this id holds either vendor's dividends.
[[nodiscard]] bool isDividendTable(const QString& id);

/// Throws SettingError, naming the nearest.
[[nodiscard]] const Schema& schemaFor(const QString& id);

}  // namespace gw
