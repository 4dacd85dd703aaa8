#pragma once

#include "import/layout/layout.h"

namespace gw {

/// A layout for each of a table's files, at least one of which is not left out. Only the first such keeps its preview.
///
/// A file that leaves a column open follows the others of its shape. One that is empty, or is plainly no table, is left
/// out with a notice, and so with bad_rows=skip is one that cannot be read. Throws FileError.
[[nodiscard]] std::vector<Layout> layOutFiles(const TableInput& input, const Progress& progress);

}  // namespace gw
