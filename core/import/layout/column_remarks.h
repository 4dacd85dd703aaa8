#pragma once

#include "import/layout/layout.h"

namespace gw {

/// Whether part of a heading hints at the column.
[[nodiscard]] bool suggests(const QString& heading, const InputColumn& column);

/// Adds a layout's notices on bound columns that may not be what they seem, and on every recognised one that is not
/// used.
void remarkOnColumns(Layout& layout, const Mapping& mapping);

[[nodiscard]] QString foreignPricesText(const QString& what, const QString& currency);

}  // namespace gw
