#pragma once

#include "dropoff/estimate.h"
#include "dropoff/rules/announcement.h"
#include "dropoff/rules/source.h"
#include "dropoff/rules/special.h"

namespace gw {

/// What varies along the figure.
enum class Across : std::uint8_t {
    Models,
    Announcements,
    VolatilityPower,
    Specials,
    Currency,
    Sources,
    SampleEnd,
    Pairs,
    Scenarios,
    MarketAdjustment
};

struct ListedFit {
    std::size_t group = 0;
    Estimate estimate;
    Assignments settings;  ///< what would make it the headline; empty if no settings would
};

/// The data of the confidence-interval figure.
struct IntervalList {
    QStringList groups;
    QStringList details;  ///< a second line under each, or none at all
    std::vector<ListedFit> fits;
    std::optional<stats::Interval> shared;  ///< the values inside every interval, if there are any
    QStringList notices;
};

/// Fits each case with each listed estimator. `sample` is the scenario's, and `scenarios` serve Across::Scenarios.
[[nodiscard]] IntervalList intervalList(Across across, const SharedEvents& events, const Sample& sample,
                                        const Scenario& scenario, const std::vector<NamedScenario>& scenarios,
                                        const Progress& progress = {});

}  // namespace gw
