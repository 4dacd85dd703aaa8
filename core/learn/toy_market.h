#pragma once

#include "dropoff/estimate.h"
#include "exhibit/exhibit.h"

namespace gw {

/// Events simple enough to teach with: each is a firm of its own, on a day when the market stood still.
struct ToyMarket {
    std::size_t events = 300;
    std::size_t unfranked = 100;  ///< how many events, from the first, are unfranked; the rest are fully franked
    double cash = 0.85;
    double theta = 0.35;
    double noise = 0.004;  ///< the noise's standard deviation, as a share of the price
    std::uint64_t seed = 1;

    /// The same seed gives the same prices, yields and noise, whatever is planted.
    [[nodiscard]] std::vector<Event> draw() const;
};

/// Model 2, with White's errors.
[[nodiscard]] Method toyMethod(const Estimator* estimator = estimator::ols());

/// Yield against fall in price, both in per cent, with the fit's line for unfranked and for franked events.
[[nodiscard]] Plot slopesPlot(const std::vector<Event>& events, const Estimate& fit);

[[nodiscard]] Figure lessonFigure(const QString& title, Plot plot, bool simulated = true);

/// "Theta is 0.35, with an interval of …", or why there is none.
[[nodiscard]] QString thetaReading(const Estimate& fit);

}  // namespace gw
