#pragma once

#include "project/data_checks.h"

namespace gw {

[[nodiscard]] Table checksTable(const std::vector<CheckResult>& results);

}  // namespace gw
