#pragma once

#include "import/layout/layout.h"
#include "import/mapping/schema.h"

#include <cstddef>
#include <vector>

namespace gw {

// What a file's column holds, judged by most of its values in the layout's preview. Blank cells do not count.

[[nodiscard]] bool holdsDates(const Layout& layout, std::size_t position);
/// Whether the values are whole numbers that could be dates, such as 210315 or Unix time.
[[nodiscard]] bool holdsDayNumbers(const Layout& layout, std::size_t position);
[[nodiscard]] bool holdsNumbers(const Layout& layout, std::size_t position);
[[nodiscard]] bool holdsTickers(const Layout& layout, std::size_t position);
/// The distinct tickers, if the values are ASX codes or are in a vendor's form. This is stricter than `holdsTickers`.
[[nodiscard]] QStringList shareCodesIn(const Layout& layout, std::size_t position);
/// Whether the values are among the column's choices. Unlike the other tests, this passes a wholly blank column.
[[nodiscard]] bool mayHoldChoices(const Layout& layout, std::size_t position, const InputColumn& column);

/// The order of the numbers in a price file that has no header.
namespace priceBar {
inline constexpr std::size_t open = 0;
inline constexpr std::size_t high = 1;
inline constexpr std::size_t low = 2;
inline constexpr std::size_t close = 3;
inline constexpr std::size_t volume = 4;
inline constexpr std::size_t size = 5;
}  // namespace priceBar

/// Whether the numeric columns at these positions are a day's open, high, low, close and perhaps volume.
[[nodiscard]] bool holdsPriceBars(const Layout& layout, const std::vector<std::size_t>& positions);

}  // namespace gw
