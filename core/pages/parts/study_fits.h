#pragma once

#include "pages/page_kind.h"

namespace gw {

/// One sheet from `make` for each of the scenario's `studyEstimators`, side by side. The second's ids end in
/// "_headline".
[[nodiscard]] Sheet forEachStudyFit(const SheetRequest& request, Sheet (*make)(const SheetRequest&));

}  // namespace gw
