#pragma once

#include "table/rows.h"

/// A zip archive of tables is treated as a folder, so that a table in it has a path such as "prices.zip/2013/BHP.csv".
namespace gw {

/// The zip archive of tables that a path names, or lies inside; empty if there is none. A workbook is not one, and nor
/// is a replication bundle.
[[nodiscard]] QString archiveAt(const QString& path);

/// The table at that path, or those under it, unpacked into memory. Throws FileError.
[[nodiscard]] std::vector<Source> sourcesInArchive(const QString& archive, const QString& path);

}  // namespace gw
