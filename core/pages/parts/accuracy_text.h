#pragma once

#include "dropoff/studies/calibration.h"

/// The sentences that report a calibration, for the Accuracy page, the report and the headline.
namespace gw {

/// "With a theta of 0.35 planted, this method finds 0.31 on average, and its 95% interval holds the truth 90% of the
/// time."
[[nodiscard]] QString accuracySentence(const Accuracy& accuracy);

/// How the samples were made.
[[nodiscard]] QString plantingText(const Calibration& calibration);

/// What that way of making them cannot show.
[[nodiscard]] QString plantingLimits(const Calibration& calibration);

/// Says in what way the method is clearly poor; empty if it is not.
[[nodiscard]] QString poorAccuracyText(const Accuracy& accuracy);

/// Adds to each winsorised fit a warning that gives the bias which calibration finds for it. The fits are of `sample`,
/// and differ from the scenario's at most in their model and estimator.
void warnOfWinsorisingBias(std::span<Estimate> fits, const Sample& sample, const Scenario& scenario,
                           const Progress& progress);

}  // namespace gw
