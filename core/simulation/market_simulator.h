#pragma once

#include "simulation/simulator.h"

namespace gw {

/// Source tables, before they are compiled.
struct SimulatedMarket {
    EventLayout layout;
    std::vector<Event> dividends;  ///< in their own currencies
    MarketData market;
};

/// Firms like those of `simulateEvents`, with the daily prices, index, caps, capital changes, announcements and
/// exchange rates behind their dividends. Each price falls on its ex-date by the planted values.
[[nodiscard]] SimulatedMarket simulateMarket(const SimulationOptions& options, const Progress& progress = {});

/// The `demo` input: such a market with blemishes, compiled.
[[nodiscard]] SharedEvents demonstrationEvents();

/// As the CSV files that a vendor would send, by the id of each table.
[[nodiscard]] std::vector<std::pair<QString, QByteArray>> sourceTables(const SimulatedMarket& simulated);

}  // namespace gw
