#pragma once

#include <array>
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

/// Up to 15 digits with at most one point, as nearly every cell is. False for anything else, which `readNumber` reads.
/// Both parts of the quotient are exact, so it is correctly rounded (Clinger 1990).
inline bool readShortDecimal(std::string_view text, double& value, int& decimals) {
    static constexpr std::array powers{1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14};
    if (text.empty() || text.size() > powers.size())
        return false;
    std::int64_t digits = 0;
    std::size_t places = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] >= '0' && text[i] <= '9')
            digits = (10 * digits) + (text[i] - '0');
        else if (text[i] == '.' && places == 0 && i + 1 < text.size())
            places = text.size() - i - 1;
        else
            return false;
    }
    value = places == 0 ? static_cast<double>(digits) : static_cast<double>(digits) / powers[places];
    decimals = static_cast<int>(places);
    return true;
}

}  // namespace gw
