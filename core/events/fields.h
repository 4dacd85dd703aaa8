#pragma once

#include "base/cell.h"
#include "events/event.h"

#include <functional>
#include <vector>

namespace gw {

enum class ValueType : std::uint8_t { Text, Date, Number, Choice };

/// A column of the events table. Files, filters, corrections and the inspector all go through this declaration.
struct Field {
    QString key;
    QString label;
    QString help;
    ValueType type = ValueType::Number;
    int decimals = 0;
    QStringList choices;
    std::function<Cell(const Event&)> get;
    std::function<void(Event&, const Cell&)> set;  ///< empty for a derived field

    [[nodiscard]] bool stored() const { return static_cast<bool>(set); }

    /// Reads a value as `exactText` writes it. Throws SettingError.
    [[nodiscard]] Cell parse(const QString& text) const;
};

/// The standard columns, stored and derived.
[[nodiscard]] const std::vector<Field>& standardFields();

/// Null if no standard column has that key.
[[nodiscard]] const Field* findField(const QString& key);

/// Orders by every stored column, ticker and ex-date first. Equal events are exact duplicates.
[[nodiscard]] std::weak_ordering compareStored(const Event& a, const Event& b);

}  // namespace gw
