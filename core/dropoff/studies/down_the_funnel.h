#pragma once

#include "dropoff/estimate.h"

#include <array>

namespace gw {

struct FunnelFit {
    const Rule* rule = nullptr;
    Estimate estimate;
};

/// What the rules do, one at a time.
struct DownTheFunnel {
    DownTheFunnel(const SharedEvents& events, const Scenario& scenario, const Progress& progress = {});

    /// After the events are complete, and after each later rule that changed them, as in Bellamy and Gray's Table 7.
    std::vector<FunnelFit> fits;
    /// The events that reach the announcement rule, by `Announcement` and then by whether the price moved. Absent
    /// without the columns.
    std::optional<std::array<std::array<std::size_t, 2>, 5>> announcements;
};

}  // namespace gw
