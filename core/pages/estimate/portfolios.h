#pragma once

#include "pages/estimate/portfolio_bars.h"

namespace gw {

// An absent model is the headline's.
namespace key {
GW_DATA const Key<std::optional<Model>> portfolioModel;
}  // namespace key

/// The model and estimator whose residuals the scenario charts by portfolio.
[[nodiscard]] Method portfolioMethod(const EventSet& events, const Scenario& scenario);

}  // namespace gw
