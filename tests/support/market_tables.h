#pragma once

#include "import/mapping/mapping.h"
#include "simulation/market_simulator.h"

namespace gw::test {

/// A simulated market as the CSV files that a vendor would send. They are in memory unless a folder is named.
[[nodiscard]] std::vector<TableInput> tablesOf(const SimulatedMarket& simulated, const QString& folder = {});

}  // namespace gw::test
