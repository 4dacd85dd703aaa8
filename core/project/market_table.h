#pragma once

#include "events/market.h"
#include "project/database.h"

/// A project file's `market` table: a row for each series.
namespace gw {

/// With no market, the table is empty.
void writeMarket(Database& database, const SharedMarket& market);

/// Null if the table is empty. Throws SettingError if a series makes no sense.
[[nodiscard]] SharedMarket readMarket(Database& database);

}  // namespace gw
