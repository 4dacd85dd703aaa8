#pragma once

#include "dropoff/estimate.h"
#include "exhibit/exhibit.h"

/// The report's account of what was done, generated from what was actually used.
namespace gw {

[[nodiscard]] QString dataText(const Sample& sample);

/// "Theta is estimated at 0.347, with a 95% confidence interval of …"
[[nodiscard]] QString estimateText(const QString& name, const Quantity& quantity, double confidence);

/// The names of the rules in force that judge an event by its own drop.
[[nodiscard]] QStringList outcomeRules(const Sample& sample, const Scenario& scenario);

/// Every setting of the rules and the method, and whether the headline `fit` used it.
[[nodiscard]] Table settingsTable(const Sample& sample, const Scenario& scenario, const Estimate& fit);

}  // namespace gw
