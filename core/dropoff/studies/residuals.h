#pragma once

#include "dropoff/estimate.h"

namespace gw {

/// A fit seen event by event, in the sample's order.
struct Residuals {
    /// Throws Unavailable if there is no fit.
    Residuals(EventSpan events, const Method& method, const Progress& progress = {});

    Estimate estimate;
    std::vector<double> residual;      ///< in the model's scaled units
    std::vector<double> standardised;  ///< in scales; LTS and LAD use the median |r| ÷ 0.6745
    std::vector<double> weight;        ///< 1 is full weight and 0 none
};

enum class Ranking : std::uint8_t { Yield, Volatility, Size };

[[nodiscard]] QString rankingName(Ranking by);

struct Portfolio {
    std::size_t events = 0;
    double sd = 0;
    double low = 0;  ///< the range of the ranking variable
    double high = 0;
    std::vector<int> serials;
};

struct Portfolios {
    std::vector<Portfolio> groups;
    std::optional<stats::TestResult> breuschPagan;  ///< against the ranking variable
};

/// Ranks the events `by` yield, volatility or size, and puts rank i of n in group ⌊20·i/n⌋. Throws Unavailable.
[[nodiscard]] Portfolios portfolios(EventSpan events, const Residuals& residuals, Ranking by);

}  // namespace gw
