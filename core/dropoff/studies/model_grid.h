#pragma once

#include "dropoff/estimate.h"
#include "dropoff/studies/multiverse.h"
#include "dropoff/studies/splitting.h"

/// Every model, by each value of one choice or by each of a set of subsamples.
namespace gw {

/// One column of the grid.
struct GridCase {
    QString label;
    std::vector<Estimate> fits;  ///< as `estimateAll` orders them
};

struct ModelGrid {
    std::vector<GridCase> cases;
    QStringList notices;
};

/// What every case is fitted by.
struct GridFits {
    Models models;
    Estimators estimators;
};

/// The settings that these data can vary along a grid, each with the values that are worth trying.
[[nodiscard]] std::vector<Variation> gridVariations(const EventSet& events, const Scenario& scenario);

[[nodiscard]] ModelGrid gridOverValues(const SharedEvents& events, const Scenario& scenario, const Variation& variation,
                                       const GridFits& fits, const Progress& progress = {});
/// Each scenario's rules and method, but for its model and estimator.
[[nodiscard]] ModelGrid gridOverScenarios(const SharedEvents& events, const std::vector<NamedScenario>& scenarios,
                                          const GridFits& fits, const Progress& progress = {});
/// The whole sample and each group of each split, and with two splits every pairing of their groups too.
[[nodiscard]] ModelGrid gridOverGroups(const Sample& sample, const std::vector<Split>& splits, const GridFits& fits,
                                       const Progress& progress = {});

}  // namespace gw
