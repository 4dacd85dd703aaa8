#pragma once

#include "exhibit/exhibit.h"
#include "objections/trial.h"

namespace gw {

/// The page that shows a trial's study in full, with the choices that bring it into view.
[[nodiscard]] PageLink linkTo(const TrialStudy& study);

}  // namespace gw
