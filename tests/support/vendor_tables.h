#pragma once

#include "import/mapping/mapping.h"
#include "table/limits.h"
#include "table/rows.h"

namespace gw::test {

struct VendorRows {
    QStringList rows;  ///< sorted
    QString said;
};

/// The named columns of each row, with spaces between them.
VendorRows vendorRows(const Source& file, const QString& table, const QString& columns);

VendorRows vendorRows(const TableInput& input, const QString& columns);

using TextGrid = std::vector<QStringList>;
using NamedSheets = std::vector<std::pair<QString, TextGrid>>;

[[nodiscard]] Source textOf(const TextGrid& grid, QChar separator);
// In workbooks, a cell that reads as a number is stored as one.
[[nodiscard]] Source xlsxOf(const NamedSheets& sheets);
[[nodiscard]] Source xlsOf(const NamedSheets& sheets);

}  // namespace gw::test
