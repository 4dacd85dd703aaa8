#pragma once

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

/// One thing that a table can say.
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
    QStringList aliases;  ///< other headings, as `plainHeading` gives them
    QStringList choices;

    [[nodiscard]] bool isNumeric() const { return kind >= Kind::Money && kind <= Kind::Number; }

    /// Its own unit first; empty if there is no choice.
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

    /// Its usual headings, as a CSV file to fill in.
    [[nodiscard]] QByteArray blankTemplate() const;
};

/// The events table, the source tables, and last the reviewer's findings.
[[nodiscard]] const std::vector<Schema>& schemas();

/// Those that are compiled into events. The first three are required.
[[nodiscard]] std::span<const Schema> sourceSchemas();

/// Throws SettingError, naming the nearest.
[[nodiscard]] const Schema& schemaFor(const QString& id);

/// Lower case, letters and digits only.
[[nodiscard]] QString plainHeading(const QString& heading);

/// How well a heading names a column: 0 not at all, 1 by an alias, 2 by its key.
[[nodiscard]] int headingMatch(const QString& heading, const InputColumn& column);

/// The unit that a heading such as "Div (cents)" states; empty if it states none.
[[nodiscard]] QString unitInHeading(const QString& heading, const InputColumn& column);

}  // namespace gw
