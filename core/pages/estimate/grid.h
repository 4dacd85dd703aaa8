#pragma once

#include "base/linkage.h"
#include "events/event_set.h"
#include "settings/key.h"
#include "settings/scenario.h"

namespace gw {

namespace key {
GW_DATA const Key<QString> gridBy;
}  // namespace key

/// What the grid's columns can be, for these data.
[[nodiscard]] std::vector<Choice> gridChoices(const EventSet& events, const Scenario& scenario);

/// A setting's label after that of its rule, since several rules have a setting of one name, such as "Within days".
[[nodiscard]] QString labelWithRule(const Setting& setting);

}  // namespace gw
