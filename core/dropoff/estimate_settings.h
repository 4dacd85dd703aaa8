#pragma once

#include "settings/scenario.h"

namespace gw {

/// The settings of the rules, in order, and then of the method: all that the headline estimate depends on.
[[nodiscard]] const Settings& estimateSettings();

/// The settings of the rules and the method in which two scenarios differ.
[[nodiscard]] Settings differences(const Scenario& a, const Scenario& b);

}  // namespace gw
