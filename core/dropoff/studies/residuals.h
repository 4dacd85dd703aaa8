#pragma once

#include "dropoff/estimate.h"
#include "stats/spread.h"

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
    stats::Spread sd;
    stats::Spread robust;  ///< which a few wild events cannot move
    double low = 0;        ///< the range of the ranking variable
    double high = 0;
    std::vector<int> serials;
    /// If the SD is more than 1.25 times the pooled one, any events that each give over a fifth of its sum of squares,
    /// largest first.
    std::vector<const Event*> spike;
};

struct Portfolios {
    std::vector<Portfolio> groups;
    double pooledSd = 0;  ///< of all the residuals together
    double pooledRobust = 0;
    std::optional<stats::RankTrend> trend;          ///< of the absolute residual with the ranking variable
    std::optional<stats::TestResult> breuschPagan;  ///< against the ranking variable
};

/// Ranks the events `by` yield, volatility or size, and puts rank i of n in group ⌊20·i/n⌋. Throws Unavailable.
[[nodiscard]] Portfolios portfolios(EventSpan events, const Residuals& residuals, Ranking by);

}  // namespace gw
