#pragma once

#include "import/layout/layout.h"

namespace gw {

/// Fills in a layout's bindings, choices and extras: from the mapping where it speaks, otherwise from the headings, the
/// values, the title or the file's name. What stays in doubt becomes a question.
void bindColumns(Layout& layout, const Source& source, const Mapping& mapping);

}  // namespace gw
