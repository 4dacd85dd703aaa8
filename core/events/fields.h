#pragma once

#include "base/cell.h"
#include "events/column_keys.h"
#include "events/event.h"

#include <functional>
#include <optional>
#include <vector>

namespace gw {

enum class ValueType : std::uint8_t { Text, Date, Number, Choice };

/// What a number is counted in.
enum class Measure : std::uint8_t { Plain, Dollars, Cents, Percent, Fraction, Shares };

/// A column of the events table. Files, filters, corrections and the inspector all go through this declaration.
struct Field {
    QString key;
    QString label;
    QString help;
    ValueType type = ValueType::Number;
    int decimals = 0;
    Measure measure = Measure::Plain;
    QStringList choices;
    std::function<Cell(const Event&)> get;
    std::function<void(Event&, const Cell&)> set;  ///< empty for a derived field

    [[nodiscard]] bool stored() const { return static_cast<bool>(set); }

    /// On screen, market caps are in millions, and choices are words.
    [[nodiscard]] bool isInMillions() const { return key == column::marketCap || key == column::indexMarketCap; }
    [[nodiscard]] QString shownLabel() const;
    [[nodiscard]] Cell shown(const Cell& cell) const;
    /// Reads a value as `exactText` writes it. Throws SettingError.
    [[nodiscard]] Cell parse(const QString& text) const;

    /// Reads a number or a date as a person might write it, such as `$1,200`, `2.5bn`, `5%` or `4 Mar 2013`, in the
    /// column's own unit. Absent if the text is anything else, or its unit cannot be the column's.
    [[nodiscard]] std::optional<Cell> read(const QString& text) const;

    /// "dollars", "per cent" and so on; empty for a plain number or anything but a number.
    [[nodiscard]] QString unitName() const;
};

/// The standard columns, stored and derived.
[[nodiscard]] const std::vector<Field>& standardFields();

/// Null if no standard column has that key.
[[nodiscard]] const Field* findField(const QString& key);

/// Orders by every stored column, ticker and ex-date first. Equal events are exact duplicates.
[[nodiscard]] std::weak_ordering compareStored(const Event& a, const Event& b);
[[nodiscard]] inline bool isStoredBefore(const Event& a, const Event& b) {
    return std::is_lt(compareStored(a, b));
}

/// How a sentence names a column: by its label, or after `nameColumnsByKey` as a file's heading would.
[[nodiscard]] QString columnName(const QString& key);
/// For the command line. Like the language, it is chosen once, at the start.
void nameColumnsByKey();

}  // namespace gw
