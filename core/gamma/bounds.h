#pragma once

#include "gamma/assumptions.h"

namespace gw {

/// Lally's pass counts (2013, section 3.7) are reproduced by rounding premiums, yields and costs to three places and
/// counting a tie as failing; he states no such rule. The exact rule rounds nothing and lets a tie pass.
enum class BoundsRule : std::uint8_t { Published, Exact };

/// Lally's test of a utilisation rate U: Officer's cost of equity, Rf + φβ − IU, should lie between the costs in a
/// wholly segmented market, Rf + φs·β − I, and a wholly integrated one, Rf + φw·βw.
struct Bounds {
    double varianceRatio = 0;  ///< v: the world's variance over Australia's
    double worldBeta = 0;
    double creditYield = 0;       ///< I
    double segmentedPremium = 0;  ///< φs = φ/(1 − w(1 − v))
    double worldPremium = 0;      ///< φw = v·φs
    double segmented = 0;
    double integrated = 0;
    double officer = 0;
    bool passes = false;
    std::optional<double> lowestPassing;  ///< the U at which Officer's cost meets the segmented one
};

// These two functions throw Unavailable. `lift` is how much higher Rf would be in a segmented market, as SFG argues in
// reply (2014, paragraph 448).
[[nodiscard]] Bounds baseBounds(const Assumptions& assumptions, double utilisation, BoundsRule rule, double lift = 0);

/// The bounds over a grid, ordered by variance ratio, then world beta, then credit yield.
[[nodiscard]] std::vector<Bounds> boundsGrid(const Assumptions& assumptions, double utilisation, BoundsRule rule,
                                             double lift = 0);

}  // namespace gw
