#pragma once

#include "project/project.h"

namespace gw {

/// What the exchange, the data checks and the final exercise have to say about an event.
[[nodiscard]] QStringList noticesOf(const Project& project, const Event& event, const Progress& progress);

}  // namespace gw
