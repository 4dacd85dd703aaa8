#pragma once

#include "import/layout/layout.h"
#include "import/layout/preview.h"
#include "import/mapping/schema.h"
#include "widgets/grid_model.h"

#include <vector>

namespace gw {

/// A file's rows for the wizard's preview, with the header in bold and each bound column labelled. If `layout` is null,
/// the rows are shown as the file has them.
[[nodiscard]] Grid previewGrid(const Schema& schema, const Layout* layout, std::vector<PreviewRow> rows);

}  // namespace gw
