#pragma once

#include "dropoff/estimate.h"
#include "gamma/assumptions.h"

namespace gw {

/// Gamma = F × a second factor, as the scenario chooses them.
struct GammaValue {
    double distributionRate = 0;
    Quantity secondFactor;
    Quantity gamma;  ///< its interval reflects the second factor's error alone
};

/// F by one of the `distribution_measure` setting's choices. Throws Unavailable.
[[nodiscard]] double distributionRate(const QString& measure, const Assumptions& assumptions);

/// The second factor by one of the `second_factor` setting's choices. Throws Unavailable.
[[nodiscard]] Quantity secondFactor(const QString& reading, const Assumptions& assumptions, const Estimate& estimate);

[[nodiscard]] GammaValue gammaValue(const Scenario& scenario, const Assumptions& assumptions, const Estimate& estimate);

/// A sentence that names both factors.
[[nodiscard]] QString describe(const GammaValue& value, const Scenario& scenario);

/// Lally's U = θ/δ. Throws Unavailable unless cash has a positive value.
[[nodiscard]] double utilisationRate(double theta, double cash);

/// NERA's market of residents, who can use credits, and foreigners, who cannot. Prices reflect each group's wealth,
/// but residents hold more than their share of the firms that pay credits.
struct TwoInvestors {
    double domestic = 0;
    double foreign = 0;
    double alpha = 0;  ///< the domestic asset's abnormal return before credits; not negative
    double creditYield = 0;

    [[nodiscard]] double theta() const { return domestic / (domestic + foreign); }

    /// D(α + c) ÷ ((D + F)α + Dc)
    [[nodiscard]] double redemption() const;
};

[[nodiscard]] TwoInvestors twoInvestors(const Assumptions& assumptions);

}  // namespace gw
