#pragma once

#include "stats/fit.h"

namespace gw::stats {

/// Minimises Σ r·(τ − [r < 0]) exactly; τ = ½ is least absolute deviations. A simplex method in the manner of
/// Barrodale and Roberts (1973): from a fit through p rows, free one row and slide to the best point on that edge.
/// The objective reported is Σ|r|, and the rivals are neighbouring vertices that tie. `start` affects only the speed
/// and the choice among ties.
[[nodiscard]] Fit quantileRegression(const Design& design, double tau, const Vector& start, const Progress& progress);

}  // namespace gw::stats
