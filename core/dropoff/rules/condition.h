#pragma once

#include "events/event_set.h"
#include "settings/setting.h"

#include <compare>

namespace gw {

/// A test of one column, written as "yield_pct < 8" or "sector is one of Banks, Mining". It compares in the column's
/// own type and unit. A blank passes only "!=" and "is not one of".
struct Clause {
    static constexpr const char* oneOf = "is one of";
    static constexpr const char* noneOf = "is not one of";

    QString column;
    QString comparison;
    QString value;

    /// Each with its name for reading.
    [[nodiscard]] static std::vector<Choice> comparisons();
    /// From what is typed or ticked in the units on screen.
    [[nodiscard]] static Clause fromScreen(const Field& field, const QString& comparison, QStringList values);
    [[nodiscard]] bool isList() const { return comparison == oneOf || comparison == noneOf; }
    [[nodiscard]] bool isNegative() const { return comparison == "!=" || comparison == noneOf; }
    /// Of a list, those between its commas, where one that holds a comma is in quotes.
    [[nodiscard]] QStringList values() const;
    [[nodiscard]] QString text() const { return column + u' ' + comparison + u' ' + value; }
    [[nodiscard]] QString describe(const EventSet& events) const;

    // These throw SettingError if the events have no such column, or a value does not suit it.
    [[nodiscard]] const Field& fieldIn(const EventSet& events) const;
    /// How each event's cell compares with the first value; unordered if it is blank, or is not of the column's type.
    [[nodiscard]] std::function<std::partial_ordering(const Event&)> orderIn(const EventSet& events) const;
    [[nodiscard]] std::function<bool(const Event&)> testFor(const EventSet& events) const;
};

/// Clauses with "or" between them. An event must pass one to stay.
struct Condition {
    std::vector<Clause> clauses;

    /// An "or" parts clauses only if there is one on each side, so a value may hold the word. Throws SettingError.
    [[nodiscard]] static Condition parse(const QString& text);
    [[nodiscard]] QString text() const;
    /// In the words and units on screen.
    [[nodiscard]] QString describe(const EventSet& events) const;
    [[nodiscard]] std::function<bool(const Event&)> testFor(const EventSet& events) const;
};

/// The distinct cells of a column, in order; empty if there are more than `most`.
[[nodiscard]] std::vector<Cell> valuesOf(const Field& field, const EventSet& events, std::size_t most);

}  // namespace gw
