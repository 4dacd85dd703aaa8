#pragma once

#include "import/layout/layout.h"

namespace gw {

/// Adds a layout's notices on bound columns that may not be what they seem, and on unbound ones that look useful.
void remarkOnColumns(Layout& layout, const Mapping& mapping);

[[nodiscard]] QString foreignPricesText(const QString& what, const QString& currency);

}  // namespace gw
