#pragma once

#include "dropoff/estimate.h"
#include "stats/descriptive.h"

namespace gw {

/// How one method estimated one planted value, over all the samples.
struct Performance {
    stats::Summary summary;
    double bias = 0;
    double p05 = 0;
    double p95 = 0;
    std::optional<double> coverage;  ///< the share of intervals that held the truth
    std::size_t farBelow = 0;        ///< by more than 0.1
    std::size_t farAbove = 0;
};

struct LabMethod {
    QString id;  ///< "1" to "8", or "robust"
    QString description;
    Performance cash;
    Performance theta;
    std::vector<std::pair<double, double>> cloud;  ///< (cash, theta) from each sample
    std::optional<double> correlation;
};

struct Lab {
    std::vector<LabMethod> methods;
    double meanEvents = 0;      ///< after the screens
    double meanFullCredit = 0;  ///< T/(1 − T), averaged over the events
    std::size_t failed = 0;     ///< samples that gave no theta
};

/// Plants true values in many simulated samples and estimates each by Bellamy and Gray's (2004) eight methods and by
/// Model 4's `mm-sas`. The `lab_` settings describe the market. Throws Unavailable.
[[nodiscard]] Lab runLab(const SharedEvents& events, const Scenario& scenario, const Progress& progress = {});

[[nodiscard]] std::vector<Setting> labSettings();

}  // namespace gw
