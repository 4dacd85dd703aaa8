#pragma once

#include "dropoff/estimate.h"

#include <array>

namespace gw {

struct Hypothesis {
    QString id;
    QString label;
    stats::TestResult test;
};

/// Why cash and theta trade off, and what the data can still reject.
struct Collinearity {
    Estimate estimate;
    std::array<std::size_t, 11> franking{};  ///< events at 0, 10, … 100%; only exactly 0 and 100 count as the ends
    std::optional<double> dividendCredit;    ///< correlation in dollars
    std::optional<double> regressors;        ///< correlation of dividend and credit after scaling
    std::optional<double> estimates;         ///< correlation of the estimates of cash and theta
    std::vector<std::pair<double, double>> ellipse;  ///< (cash, theta)
    std::vector<Hypothesis> tests;
    std::optional<double> cashAlone;  ///< from the fit without theta
    std::optional<double> rSquaredAlone;

    /// The variance inflation factor, 1/(1 − r²) of the regressors.
    [[nodiscard]] std::optional<double> inflation() const {
        return regressors ? std::optional(1 / (1 - (*regressors * *regressors))) : std::nullopt;
    }
};

/// `reference` is the theta to test. Throws Unavailable if the sample is empty.
[[nodiscard]] Collinearity collinearity(const Sample& sample, const Scenario& scenario, double reference,
                                        const Progress& progress = {});

}  // namespace gw
