#pragma once

#include "pages/page_kind.h"

namespace gw {

namespace key {
GW_DATA const Key<QString> compareFrom;
GW_DATA const Key<QString> compareTo;
}  // namespace key

/// The two ends of the comparison that the current scenario asks for. Throws SettingError for an unknown name.
[[nodiscard]] std::pair<NamedScenario, NamedScenario> comparedScenarios(const Project& project);

[[nodiscard]] Sheet bridgeBetween(const SheetRequest& request, const NamedScenario& from, const NamedScenario& to);

}  // namespace gw
