#pragma once

#include <QString>

#include <string_view>

namespace gw {

/// `BHP.AX`, `ASX:BHP` and `bhp AU Equity` are all `BHP`. Nothing else is changed: `NA` and `1E5` are tickers.
[[nodiscard]] QString readTicker(std::string_view text);
[[nodiscard]] bool looksLikeTicker(const QString& text);

}  // namespace gw
