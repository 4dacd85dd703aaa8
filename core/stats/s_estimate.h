#pragma once

#include "stats/bisquare.h"

namespace gw::stats {

/// The coefficients whose residuals have the least M-scale (Rousseeuw and Yohai 1984). As in fast-S
/// (Salibian-Barrera and Yohai 2006), many elemental starts are scored cheaply and the best are followed down.
[[nodiscard]] Fit sEstimate(const Design& design, ScaleRule rule, const FitOptions& options, const Progress& progress);

/// The local minimum of the M-scale below `start`.
[[nodiscard]] Fit descendScale(const Design& design, const Vector& start, ScaleRule rule, const Progress& progress);

}  // namespace gw::stats
