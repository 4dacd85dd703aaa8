#pragma once

#include "events/legacy_rules.h"
#include "market/market.h"
#include "project/database.h"

/// A project file's `market` table: a row for each series.
namespace gw {

/// Writes the `market` table, which is left empty if `market` is null.
void writeMarket(Database& database, const SharedMarket& market);

/// Reads the `market` table, and returns null if it is empty. Throws SettingError if a series is malformed.
[[nodiscard]] SharedMarket readMarket(Database& database);

/// Packs the market's series into one file for a bundle. Each has a line with its kind, name and length, and then its
/// bytes.
/// It begins with the count of its series, so that a copy which is cut short can be told, unless the rules leave that
/// out.
[[nodiscard]] QByteArray packMarket(const SharedMarket& market, const LegacyRules& rules = {});
/// Reads what `packMarket` wrote. Throws FileError, whose message calls the file `name`.
[[nodiscard]] SharedMarket unpackMarket(const QByteArray& bytes, const QString& name);

}  // namespace gw
