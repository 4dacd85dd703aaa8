#pragma once

#include "stats/fit.h"

namespace gw::stats {

/// Reweighting stops when the fitted values change by less than this, as a root mean square in scales.
inline constexpr double reportingTolerance = 1e-11;

/// Tukey's bisquare at u = residual ÷ scale, with z = max(0, 1 − (u/k)²).
struct Bisquare {
    Bisquare(double u, double k);

    double weight;  ///< w = z²
    double psi;     ///< ψ = u·w
    double slope;   ///< ψ′ = z(5z − 4)
};

/// An M-scale is the s at which Σχ(r/s) ÷ (n − p) = target.
struct ScaleRule {
    double k;
    double target;
};
inline constexpr ScaleRule halfBreakdown{.k = 1.548, .target = 0.5};               ///< as in R's MASS::lqs
inline constexpr ScaleRule quarterBreakdown{.k = 2.9366, .target = 0.2500492578};  ///< as in SAS ROBUSTREG

struct ScaleSearch {
    double guess = 0;         ///< 0 for none
    double negligible = 0;    ///< the design's negligibleResidual(), if already known
    double tolerance = 1e-7;  ///< on the last Newton step; the error left is about its square
};

/// The M-scale of the residuals at b; 0 if so many are zero that the fit is exact.
[[nodiscard]] double mScale(const Design& design, const Vector& b, ScaleRule rule, ScaleSearch search = {});

/// Iteratively reweighted least squares with the scale frozen.
[[nodiscard]] Fit reweightAtScale(const Design& design, const Vector& start, double k, double scale,
                                  const Progress& progress, double tolerance = reportingTolerance);

/// Iteratively reweighted least squares with the scale s = median|r| ÷ Φ⁻¹(¾) recomputed at each step.
[[nodiscard]] Fit reweightWithMedianScale(const Design& design, const Vector& start, double k,
                                          const Progress& progress);

}  // namespace gw::stats
