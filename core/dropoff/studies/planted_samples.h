#pragma once

#include "dropoff/estimate.h"
#include "dropoff/studies/moved_events.h"

namespace gw {

/// Samples with a scenario's own firms and dividends, real noise, and a known cash and theta (Brown and Warner 1985).
/// With market data, each ex-date is moved to a random ordinary day, which all its events share. Without them, the
/// noise is the fit's residuals, with the signs of each firm's flipped at random.
class PlantedSamples {
public:
    /// `fit` is the scenario's headline. Throws Unavailable.
    PlantedSamples(const SharedEvents& events, const Scenario& scenario, const Estimate& fit, Planted planted,
                   const Progress& progress);

    [[nodiscard]] bool usesOrdinaryDays() const { return days_ != nullptr; }
    [[nodiscard]] const Procedure& procedure() const { return procedure_; }

    /// Room for the draws of one thread.
    [[nodiscard]] MovedEvents workspace() const { return {procedure_, method_, scenario_}; }

    /// A draw depends only on the scenario's seed and `index`. It lasts until the workspace is used again.
    [[nodiscard]] Candidates draw(std::size_t index, MovedEvents& workspace) const;

private:
    Scenario scenario_;
    Method method_;
    Planted planted_;
    std::unique_ptr<const CandidateDays> days_;
    Procedure procedure_;
    std::vector<double> residuals_;  ///< of each candidate, in dollars; only without market data
    QDate firstDate_;
    QDate lastDate_;
};

}  // namespace gw
