#pragma once

#include "learn/lab.h"
#include "pages/page_kind.h"

namespace gw {

/// Runs the lab that the current scenario describes. Throws Unavailable.
[[nodiscard]] Lab labFor(const SheetRequest& request);

}  // namespace gw
