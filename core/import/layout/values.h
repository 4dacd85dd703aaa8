#pragma once

#include "import/layout/layout.h"
#include "table/numbers.h"

namespace gw {

/// One of the column's choices, from its own word or a vendor's; empty for a missing value; absent if unknown.
[[nodiscard]] std::optional<QString> readChoice(std::string_view text, const InputColumn& column);

/// Reads a flag written as 1 or 0, true or false, or yes or no.
[[nodiscard]] std::optional<bool> readFlag(std::string_view text);

/// "77.03M" for a volume or a size, and "Fully Franked" or "60% franked" for franking, in the column's own unit.
[[nodiscard]] std::optional<WrittenNumber> readWordedNumber(std::string_view text, const InputColumn& column,
                                                            char decimalMark);

/// Whether a dividend's type says that it is a split, an issue or a cancellation.
[[nodiscard]] bool isNotDividend(std::string_view type);

/// A number in the column's own unit. A mark in the cell overrules `unit`; absent if that mark does not suit the
/// column.
[[nodiscard]] std::optional<WrittenNumber> inOwnUnit(WrittenNumber number, const InputColumn& column, const Unit& unit);

/// The cell that a binding takes from a row; empty if the row is too short.
[[nodiscard]] RawCell cellFor(const Binding& binding, const RawRow& row);

}  // namespace gw
