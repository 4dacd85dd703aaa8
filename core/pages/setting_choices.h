#pragma once

#include "project/project.h"

namespace gw {

/// For a setting of free text that names something in the project: what it can name. Absent for any other setting.
[[nodiscard]] std::optional<std::vector<Choice>> choicesFor(const Setting& setting, const Project& project);

}  // namespace gw
