#pragma once

#include "dropoff/sample.h"
#include "stats/descriptive.h"

#include <array>

namespace gw {

struct VariableSummary {
    QString group;  ///< all, fully, partly or unfranked
    QString groupLabel;
    QString variable;
    QString variableLabel;
    int decimals = 0;
    stats::Summary summary;
    std::array<double, 4> percentiles{};  ///< the 5th, 25th, 75th and 95th
};

/// The percentage of days 31 to 90 before and after each ex-date on which the share traded (Bellamy and Gray 2004,
/// section 4.1), for all the events. Absent without daily volumes.
[[nodiscard]] std::optional<VariableSummary> tradingFrequency(const Sample& sample, const Progress& progress = {});

/// Each variable for all, fully franked, partly franked and unfranked events, leaving out those with no values.
[[nodiscard]] std::vector<VariableSummary> summaryStatistics(const Sample& sample, const Scenario& scenario,
                                                             const Progress& progress = {});

}  // namespace gw
