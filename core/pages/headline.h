#pragma once

#include "dropoff/estimate.h"
#include "project/project.h"

namespace gw {

/// What stays in view on every page.
struct Headline {
    Headline(const Project& project, const Progress& progress);

    std::size_t events = 0;  ///< before any rule
    std::vector<FunnelStep> funnel;
    Estimate estimate;
    std::optional<double> baselineTheta;
    std::optional<Quantity> gamma;
    QString gammaNote;     ///< how it was reached, or why there is none
    QStringList messages;  ///< other than the rules that lack data, which the funnel shows
    bool simulated = false;
    QStringList dataWarnings;  ///< the titles of the checks whose warnings are open
};

/// Absent unless a scenario other than the current one is the baseline, and has a theta.
[[nodiscard]] std::optional<double> baselineTheta(const Project& project, const Progress& progress);

}  // namespace gw
