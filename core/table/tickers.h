#pragma once

#include <QStringList>

#include <string_view>

namespace gw {

/// Nearly every ordinary share on the ASX has a code of this many characters.
inline constexpr qsizetype asxCodeLength = 3;

/// `BHP.AX`, `ASX:BHP` and `bhp AU Equity` are all `BHP`. Nothing else is changed: `NA` and `1E5` are tickers.
[[nodiscard]] QString readTicker(std::string_view text);
[[nodiscard]] bool looksLikeTicker(const QString& text);
/// Such a word may label a row of totals, and may also be a ticker.
[[nodiscard]] bool isWordForTotal(const QString& text);

/// What a ticker might be without a prefix, a suffix or lower case that `readTicker` does not know, likeliest first.
[[nodiscard]] QStringList plainerTickers(const QString& ticker);

}  // namespace gw
