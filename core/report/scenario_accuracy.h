#pragma once

#include "dropoff/studies/calibration.h"
#include "project/project.h"

namespace gw {

/// The calibration of one scenario's own method, for the report's section and its attention list.
struct ScenarioAccuracy {
    ScenarioAccuracy(const Project& project, const Scenario& scenario, const Progress& progress);

    std::optional<Calibration> calibration;
    QString obstacle;  ///< why there is none
};

}  // namespace gw
