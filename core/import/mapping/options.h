#pragma once

#include "base/linkage.h"
#include "import/mapping/import_option.h"
#include "import/mapping/schema.h"
#include "table/dates.h"

#include <QDate>
#include <QStringList>

#include <cstdint>
#include <vector>

namespace gw {

/// A long table has a row for each series and date. A wide one has a column, a block or a sheet for each series.
enum class TableShape : std::uint8_t { Long, Wide };
/// Whether a row that cannot be read stops the import, or is left out.
enum class BadRows : std::uint8_t { Stop, Skip };
/// What a blank cell in a column of numbers means.
enum class BlankCell : std::uint8_t { Missing, Zero };

/// The importer's options, which docs/importing.md describes.
namespace option {

GW_DATA const ImportOption<QString> sheet;
GW_DATA const ImportOption<TableShape> layout;
GW_DATA const ImportOption<QString> series;
GW_DATA const ImportOption<qint64> headerRow;
GW_DATA const ImportOption<QString> encoding;
GW_DATA const ImportOption<char> separator;
GW_DATA const ImportOption<char> decimalMark;
GW_DATA const ImportOption<DateOrder> dateOrder;
GW_DATA const ImportOption<DaySystem> daySystem;
GW_DATA const ImportOption<QDate> nearDate;
GW_DATA const ImportOption<QStringList> missingCodes;
GW_DATA const ImportOption<BadRows> badRows;

/// Where a column's values come from: a heading, "#3", "A|B", "=VALUE", `fromFileName` or `fromTitle`. An empty value
/// means that the file lacks the column.
[[nodiscard]] ImportOption<QString> sourceOf(const InputColumn& column);
/// The id of the unit in which a column is written, from among `InputColumn::units`.
[[nodiscard]] ImportOption<QString> unitOf(const InputColumn& column);
[[nodiscard]] ImportOption<BlankCell> blankOf(const InputColumn& column);

inline const QString fromFileName = QStringLiteral("@file");
inline const QString fromTitle = QStringLiteral("@title");

}  // namespace option

/// Every option that a mapping of this table accepts: those of the whole table, then those of each column.
[[nodiscard]] std::vector<AnyImportOption> importOptionsOf(const Schema& schema);

}  // namespace gw
