#pragma once

#include "dropoff/studies/residuals.h"

namespace gw {

// An absent model, or a null estimator, is the headline's.
namespace key {
GW_DATA const Key<std::optional<Model>> portfolioModel;
GW_DATA const Key<const Estimator*> portfolioEstimator;
GW_DATA const Key<std::vector<Ranking>> portfoliosBy;
}  // namespace key

/// The model and estimator whose residuals the scenario charts by portfolio.
[[nodiscard]] Method portfolioMethod(const EventSet& events, const Scenario& scenario);

}  // namespace gw
