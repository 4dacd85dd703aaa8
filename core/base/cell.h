#pragma once

#include <QDate>
#include <QString>

#include <limits>
#include <variant>

class QJsonValue;

namespace gw {

/// One value of a table: empty, a finite number, text or a valid date.
using Cell = std::variant<std::monostate, double, QString, QDate>;

// NaN, empty text and an invalid date all become the empty cell.
[[nodiscard]] Cell cellOf(double value);
[[nodiscard]] Cell cellOf(const QString& text);
[[nodiscard]] Cell cellOf(QDate date);

[[nodiscard]] inline bool isEmpty(const Cell& cell) {
    return std::holds_alternative<std::monostate>(cell);
}

/// NaN unless the cell holds a number.
[[nodiscard]] inline double numberOf(const Cell& cell) {
    const auto* number = std::get_if<double>(&cell);
    return number != nullptr ? *number : std::numeric_limits<double>::quiet_NaN();
}

/// The cell as text for files: exact numbers and ISO dates, whatever the locale.
[[nodiscard]] QString exactText(const Cell& cell);

/// The cell as a JSON value. An empty cell becomes null, and a date becomes text.
[[nodiscard]] QJsonValue cellJson(const Cell& cell);
[[nodiscard]] Cell cellFromJson(const QJsonValue& json);

/// The cell as text for people to read, with a number rounded to `decimals` places.
[[nodiscard]] QString displayText(const Cell& cell, int decimals);

}  // namespace gw
