#pragma once

#include "dropoff/estimate.h"

namespace gw {

struct ListedFit {
    std::size_t group = 0;
    Estimate estimate;
    Assignments settings;  ///< what would make it the headline; empty if no settings would
};

/// The data of the confidence-interval figure.
struct IntervalList {
    QStringList groups;
    std::vector<ListedFit> fits;
    std::optional<stats::Interval> shared;  ///< the values inside every interval, if there are any
    QStringList notices;
};

/// Fits the scenario's `interval_list` with each listed estimator. `scenarios` serve the list of that name.
[[nodiscard]] IntervalList intervalList(const SharedEvents& events, const Scenario& scenario,
                                        const std::vector<NamedScenario>& scenarios, const Progress& progress = {});

}  // namespace gw
