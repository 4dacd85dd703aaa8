#pragma once

#include "table/rows.h"

namespace gw {

struct PreviewRow {
    qint64 number = 0;
    QStringList cells;
};

/// Up to `count` rows from row number `from`, for showing a problem in its place.
[[nodiscard]] std::vector<PreviewRow> previewRows(const Source& source, const ReadOptions& options, qint64 from,
                                                  std::size_t count, const Progress& progress = {},
                                                  TableFormat* format = nullptr);

/// How many rows are looked at to find a table.
inline constexpr std::size_t previewLength = 200;

/// A message quotes at most this much of a cell, so that it fits on a line.
inline constexpr qsizetype maxQuotedLength = 60;

/// How many of the row's cells are not blank.
[[nodiscard]] qsizetype filled(const PreviewRow& row);

[[nodiscard]] PreviewRow previewOf(const RawRow& row);

}  // namespace gw
