#pragma once

#include "events/event.h"
#include "events/legacy_rules.h"
#include "market/market.h"

/// From a dividend and the market data to an event. docs/importing.md gives each definition.
namespace gw {

/// Sets every measured column of all one firm's rows, and converts any amount that is declared in a foreign
/// currency. It leaves them in the events' order.
void measureFirm(std::span<Event> rows, const Market& market, const LegacyRules& rules = {});

/// Whether a column follows from the market data, the firm and the day, rather than from the dividend's own row.
[[nodiscard]] bool isMeasured(const QString& column);

/// The measured columns that these market data can fill.
[[nodiscard]] QStringList measuredColumns(const MarketData& market);

/// The most that a dollar of one firm's dividends on one day is worth with its credit. Unknown franking counts as full.
[[nodiscard]] double largestGrossUp(EventSpan day);

}  // namespace gw
