#pragma once

#include "dropoff/estimate.h"
#include "exhibit/exhibit.h"
#include "gamma/wacc.h"

/// The report's account of what was done, generated from what was actually used.
namespace gw {

[[nodiscard]] QString dataText(const Sample& sample);

/// Paragraphs on the regression, its models, each estimator in use and the errors.
[[nodiscard]] QStringList methodText(const Sample& sample, const Scenario& scenario);

/// Every setting of the rules and the method, and whether the headline `fit` used it.
[[nodiscard]] Table settingsTable(const Sample& sample, const Scenario& scenario, const Estimate& fit);

}  // namespace gw
