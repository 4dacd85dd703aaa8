#pragma once

#include "events/fields.h"
#include "table/dates.h"

/// The user's own columns. Their cells stay as they were written; a type is read from the column as a whole.
namespace gw {

/// A number or a date if most of its filled cells are, and otherwise text. Cells that do not fit remain text.
[[nodiscard]] Field ownField(const QString& heading, qsizetype column, std::span<const Event> events);

/// Rewrites the cells whose meaning rests on their file's decimal comma or date order, so that they mean the same in
/// any file that they travel to.
void settleOwnColumn(qsizetype column, std::span<Event> events, char decimalMark, DateOrder dateOrder);

}  // namespace gw
