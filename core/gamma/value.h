#pragma once

#include "dropoff/estimate.h"
#include "dropoff/studies/periods.h"
#include "gamma/assumptions.h"

namespace gw {

enum class DistributionMeasure : std::uint8_t { Typed, Cumulative, Window, Dividend, Mix, Firms };
enum class SecondFactor : std::uint8_t { Theta, Utilisation, Ownership, Redemption, Typed };

namespace key {
GW_DATA const Key<DistributionMeasure> distributionMeasure;
GW_DATA const Key<SecondFactor> secondFactor;
GW_DATA const Key<QString> ownershipRow;
}  // namespace key

/// Gamma = F × a second factor, as the scenario chooses them.
struct GammaValue {
    double distributionRate = 0;
    Quantity secondFactor;
    Quantity gamma;            ///< its interval reflects the second factor's error alone
    bool isTooNarrow = false;  ///< as the interval of the estimate behind it is
};

/// The distribution rate F by the chosen measure. Throws Unavailable.
[[nodiscard]] double distributionRate(DistributionMeasure measure, const Assumptions& assumptions);

/// The factor by which F is multiplied to give gamma. Throws Unavailable.
[[nodiscard]] Quantity secondFactor(SecondFactor reading, const Assumptions& assumptions, const Estimate& estimate);

[[nodiscard]] GammaValue gammaValue(const Scenario& scenario, const Assumptions& assumptions, const Estimate& estimate);

/// Who reads the second factor in which way.
[[nodiscard]] QString readingsOfSecondFactor();

/// Names both factors, and says whose figure a default is.
[[nodiscard]] QString describe(const GammaValue& value, const Scenario& scenario);

/// U = θ/δ (Lally 2013, section 3.4). Throws Unavailable unless cash has a positive value.
[[nodiscard]] double utilisationRate(double theta, double cash);

/// NERA's market (2015, Appendix A) of residents, who can use credits, and foreigners, who cannot. Prices reflect each
/// group's wealth, but residents hold more than their share of the firms that pay credits.
struct TwoInvestors {
    double domestic = 0;
    double foreign = 0;
    double alpha = 0;  ///< the domestic asset's abnormal return before credits; not negative
    double creditYield = 0;

    [[nodiscard]] double theta() const { return domestic / (domestic + foreign); }

    /// The redemption rate, D(α + c) ÷ ((D + F)α + Dc).
    [[nodiscard]] double redemption() const;
};

[[nodiscard]] TwoInvestors twoInvestors(const Assumptions& assumptions);

}  // namespace gw
