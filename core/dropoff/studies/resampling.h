#pragma once

#include "dropoff/estimate.h"
#include "stats/descriptive.h"

namespace gw {

struct ResampleOptions {
    bool byFirm = false;  ///< a bootstrap over whole firms, rather than random deletion
    std::size_t draws = 1000;
    double deletedShare = 0.05;
};

struct Distribution {
    explicit Distribution(std::vector<double> draws);

    std::vector<double> values;  ///< in the order drawn
    stats::Summary summary;
    double p05;
    double p95;
};

struct Resampling {
    Estimate whole;
    std::optional<Distribution> cash;  ///< absent, as is the package, if each firm has its own
    Distribution theta;
    std::optional<Distribution> package;
    std::optional<stats::Interval> interval;  ///< theta's percentile interval; only the bootstrap gives one
    QStringList warnings;
};

/// Each draw is a fit from cold, seeded by the scenario's seed and its own index, after the rules that select on the
/// outcome have judged it afresh. Throws Unavailable.
[[nodiscard]] Resampling resample(const Sample& sample, const Method& method, const ResampleOptions& options,
                                  const Progress& progress = {});

}  // namespace gw
