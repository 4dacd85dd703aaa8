#pragma once

#include "dropoff/setting.h"

namespace gw {

/// The options of the studies and their figures. None of them changes the headline estimate.
[[nodiscard]] const std::vector<Setting>& studySettings();

}  // namespace gw
