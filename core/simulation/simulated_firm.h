#pragma once

#include "events/event.h"
#include "stats/random.h"

/// What the two simulators share: firms and dividends like those of SFG's (2011) sample.
namespace gw::simulation {

inline constexpr int halfYears = 19;
inline constexpr double indexCap = 6e11;  // 0.03% of it is just under SFG's smallest firm

struct Payer {
    Payer(std::size_t number, stats::Random& random);

    QString ticker;
    double size;
    double price;
    double yield;
    double volatility;
    double franking;
    int first;  ///< its first and last half-years
    int last;
};

[[nodiscard]] double roundTo(double value, int decimals);
[[nodiscard]] double logNormal(stats::Random& random, double median, double spread);
[[nodiscard]] double drawFranking(stats::Random& random);

/// Sets the currency, the types and the vendors: mostly the usual ones.
void drawKinds(Event& event, stats::Random& random);

/// Student's t with five degrees of freedom, scaled to unit variance. Like SFG's sample, it stops short of the absurd.
[[nodiscard]] double noise(stats::Random& random);

}  // namespace gw::simulation
