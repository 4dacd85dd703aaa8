#pragma once

#include "import/layout/layout.h"

namespace gw {

/// Fills in a layout's bindings, choices and extras: from the mapping where it speaks, otherwise from the headings, the
/// values, the title or the file's name. What stays in doubt becomes a question. `earlier` is another file's choices,
/// which stand in for any that this file leaves open.
void bindColumns(Layout& layout, const Source& source, const Mapping& mapping, QStringList earlier = {});

}  // namespace gw
