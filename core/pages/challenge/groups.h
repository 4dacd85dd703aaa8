#pragma once

#include "base/linkage.h"
#include "dropoff/studies/splitting.h"
#include "settings/scenario.h"

namespace gw {

namespace key {
GW_DATA const Key<QString> groupBy;
GW_DATA const Key<std::size_t> groups;
GW_DATA const Key<QString> groupAt;
GW_DATA const Key<QString> groupThenBy;
}  // namespace key

[[nodiscard]] std::vector<Split> splitsOf(const Scenario& scenario);
/// The settings that show one split.
[[nodiscard]] Assignments viewOf(const Split& split);

/// Of these columns, the one most worth grouping by: the words with the fewest kinds, if there are several.
[[nodiscard]] QString likeliestSplit(const EventSet& events, const QStringList& columns);

}  // namespace gw
