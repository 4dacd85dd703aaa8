#pragma once

#include "import/layout/preview.h"

#include <QString>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace gw {

/// Whether a plain number, such as 41337 or 130304, may be taken for a date.
enum class DayNumbers : std::uint8_t { Refused, Allowed };

[[nodiscard]] bool isDateCell(const QString& cell, DayNumbers dayNumbers);

/// Where the data of a wide sheet begin: the first row with a date and, after it, a number or a word for none, or with
/// numbers and then a date. Rows just above it that hold only a date count too. It is `rows.size()` if there is none.
[[nodiscard]] std::size_t firstDataRow(const std::vector<PreviewRow>& rows);

}  // namespace gw
