#include "report/scenario_accuracy.h"

#include "base/error.h"
#include "pages/challenge/resample.h"

#include <algorithm>

namespace gw {

ScenarioAccuracy::ScenarioAccuracy(const Project& project, const Scenario& scenario, const Progress& progress) {
    // The jackknife and the bootstrap refit each sample many times, so with them a report makes fewer draws.
    constexpr std::size_t mostSlowDraws = 200;
    const std::size_t draws =
        refitsSample(scenario[key::errors]) ? std::min(scenario[key::draws], mostSlowDraws) : scenario[key::draws];
    try {
        calibration = calibrate(*project.withScenario(scenario).sample(progress), scenario, {.draws = draws}, progress);
    } catch (const Unavailable& reason) {
        obstacle = reason.message();
    }
}

}  // namespace gw
