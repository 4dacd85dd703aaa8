#pragma once

#include "market/market.h"
#include "project/database.h"

/// A project file's `market` table: a row for each series.
namespace gw {

/// With no market, the table is empty.
void writeMarket(Database& database, const SharedMarket& market);

/// Null if the table is empty. Throws SettingError if a series makes no sense.
[[nodiscard]] SharedMarket readMarket(Database& database);

/// The same series as one file, for a bundle: each is a line of its kind, name and length, and then its bytes.
[[nodiscard]] QByteArray packMarket(const SharedMarket& market);
/// Throws FileError, which calls the file `name`.
[[nodiscard]] SharedMarket unpackMarket(const QByteArray& bytes, const QString& name);

}  // namespace gw
