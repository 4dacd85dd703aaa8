#pragma once

#include "dropoff/estimate.h"
#include "dropoff/studies/moved_events.h"

/// How accurate a method is on these data: a known theta is planted many times, and the whole procedure is run on each
/// sample. docs/methods.md has the steps.
namespace gw {

namespace key {
GW_DATA const Key<QString> plantedCash;
GW_DATA const Key<QString> plantedTheta;
}  // namespace key

/// A figure from a finite number of draws, and the standard error that their number leaves in it.
struct Simulated {
    double value = missing;
    double error = missing;
};

/// What one method found.
struct Accuracy {
    [[nodiscard]] Simulated bias() const;
    [[nodiscard]] Simulated sd() const;
    /// The root mean squared error, which counts the bias and the spread together.
    [[nodiscard]] Simulated rmse() const;
    /// The share of the intervals that held the planted theta; missing if the method gives none.
    [[nodiscard]] Simulated coverage() const;

    /// Whether the coverage is more than 7.5 points under its level, beyond the chance of the draws.
    [[nodiscard]] bool coversPoorly() const;
    /// Whether the bias is more than three quarters of the spread, beyond the chance of the draws.
    [[nodiscard]] bool isClearlyBiased() const;

    Method method;
    double truth = 0;
    std::vector<double> thetas;  ///< in the order drawn
    std::size_t intervals = 0;
    std::size_t held = 0;
    std::optional<ErrorType> errorType;
    QString problem;  ///< why the first draw that gave no theta gave none
};

struct Calibration {
    Planted planted;
    bool usesOrdinaryDays = false;
    std::size_t events = 0;         ///< in the scenario's own sample
    std::size_t draws = 0;          ///< made so far
    std::vector<Accuracy> methods;  ///< the scenario's own first
};

struct CalibrationOptions {
    std::size_t draws = 1000;
    /// Further methods to run on the very same draws. They may differ from the scenario in the model, the estimator
    /// and winsorising.
    std::vector<Scenario> others;
    std::function<void(const Calibration&)> partial;  ///< sees the results so far after each batch of draws
};

/// Plants the values that the scenario names, or else its headline's. Throws Unavailable if the scenario has no theta,
/// or fewer than two draws give one.
[[nodiscard]] Calibration calibrate(const Sample& sample, const Scenario& scenario, const CalibrationOptions& options,
                                    const Progress& progress = {});

}  // namespace gw
