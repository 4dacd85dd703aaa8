#pragma once

#include "dropoff/sample.h"
#include "exhibits/exhibit.h"
#include "gamma/assumptions.h"

/// The report's account of what was done, generated from what was actually used.
namespace gw {

[[nodiscard]] QString dataText(const Sample& sample);

/// Paragraphs on the regression, its models, each estimator in use and the errors.
[[nodiscard]] QStringList methodText(const Sample& sample, const Scenario& scenario);

/// Every setting of the rules and the method.
[[nodiscard]] Table settingsTable(const Scenario& scenario);

[[nodiscard]] Table waccInputsTable(const Assumptions& assumptions);

}  // namespace gw
