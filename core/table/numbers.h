#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace gw {

/// A sign written beside a number, which settles that cell's unit whatever its column's is.
enum class UnitMark : std::uint8_t { None, Dollars, Cents, Percent };

struct WrittenNumber {
    double value = 0;
    UnitMark mark = UnitMark::None;
    int decimals = 0;  ///< places written after the decimal mark
};

/// Reads `1234.5`, `$1,234.50`, `12.5c`, `100%`, `(0.3)`, `1 234,5`, `.003` or `1e-3`. `decimalMark` is '.' or ',';
/// the other may group thousands, in threes only. Absent if the text is anything else.
[[nodiscard]] std::optional<WrittenNumber> readNumber(std::string_view text, char decimalMark);

/// Whether a number is a run of nines, such as −99.99 or 99999, or one of CRSP's −66, −77 and −88.
[[nodiscard]] bool isMissingCode(double value);

/// Moves the decimal point, giving the very double that the number would have been if written that way.
[[nodiscard]] double timesPowerOfTen(double value, int exponent);

/// Whether the text is a spreadsheet's or a vendor's error message.
[[nodiscard]] bool isErrorText(std::string_view text);

/// Whether the text is blank, an error message, or a usual word for "missing", such as NA or a dash.
[[nodiscard]] bool meansMissing(std::string_view text);

}  // namespace gw
