#pragma once

#include "import/table_reader.h"
#include "market/market_data.h"

namespace gw {

/// Puts a source table other than dividends in `market`. A day listed twice with different values is refused, because
/// keeping either would make the result depend on the order of the rows; with bad_rows=skip both go. Throws FileError.
ImportReport importMarketTable(const TableInput& input, MarketData& market, const Progress& progress = {});

}  // namespace gw
