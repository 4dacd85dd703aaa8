#pragma once

#include "import/layout/layout.h"

namespace gw {

/// A daily history lists every day, and marks its splits in one column. Only those days are capital changes.
void keepSplitsOnly(Layout& layout);

/// Asks which of a file's series is wanted.
[[nodiscard]] Question seriesQuestion(const Source& source, const QStringList& names);

/// In a long table, keeps the rows of the series that the mapping names, or asks for one if an index has several.
/// Returns false if no column names a series.
bool chooseSeries(Layout& layout, const Source& source, const Mapping& mapping);

}  // namespace gw
