#pragma once

#include "dropoff/sample.h"
#include "stats/descriptive.h"

namespace gw {

struct VariableSummary {
    QString group;  ///< all, fully, partly or unfranked
    QString groupLabel;
    QString variable;
    QString variableLabel;
    int decimals = 0;
    stats::Summary summary;
};

/// Each variable for all, fully franked, partly franked and unfranked events, leaving out those with no values.
[[nodiscard]] std::vector<VariableSummary> summaryStatistics(const Sample& sample, const Scenario& scenario,
                                                             const Progress& progress = {});

}  // namespace gw
