#pragma once

#include "events/event.h"
#include "market/market.h"

/// From a dividend and the market data to an event. docs/importing.md gives each definition.
namespace gw {

/// Sets every measured column of all one firm's rows, and converts any amount that is declared in a foreign
/// currency. It leaves them in the events' order.
void measureFirm(std::span<Event> rows, const Market& market);

/// Whether a column follows from the market data, the firm and the day, rather than from the dividend's own row.
[[nodiscard]] bool isMeasured(const QString& column);

/// The measured columns that these market data can fill.
[[nodiscard]] QStringList measuredColumns(const MarketData& market);

}  // namespace gw
