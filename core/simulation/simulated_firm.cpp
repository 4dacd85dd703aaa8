#include "simulation/simulated_firm.h"

#include "stats/distributions.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace gw::simulation {
namespace {

/// Spread evenly over the distribution by the golden ratio. Random draws would leave its long tail to chance.
double firmSize(std::size_t number) {
    const double rank = std::fmod(static_cast<double>(number + 1) * std::numbers::phi, 1.0);
    return 1.15e9 * std::exp(1.65 * stats::normalQuantile(rank));
}

}  // namespace

Payer::Payer(std::size_t number, stats::Random& random)
    : ticker(QStringLiteral("SIM%1").arg(number + 1, 3, 10, QChar(u'0'))), size(firmSize(number)),
      price(logNormal(random, 6, 0.8)), yield(logNormal(random, 0.0198, 0.36)),
      volatility(logNormal(random, 0.0178, 0.28)), franking(drawFranking(random)),
      first(static_cast<int>(random.index(halfYears - 3))),
      last(std::min(halfYears - 1, first + 3 + static_cast<int>(random.index(halfYears)))) {}

double roundTo(double value, int decimals) {
    const double factor = std::pow(10.0, decimals);
    return std::round(value * factor) / factor;
}

double logNormal(stats::Random& random, double median, double spread) {
    return median * std::exp(spread * random.normal());
}

// Of SFG's 3,107 events, 2,240 were fully franked, 322 partly and 545 not at all.
double drawFranking(stats::Random& random) {
    const double draw = 3107 * random.uniform();
    if (draw < 2240)
        return 100;
    return draw < 2240 + 322 ? 5.0 * static_cast<double>(2 + random.index(17)) : 0;
}

void drawKinds(Event& event, stats::Random& random) {
    event.currency = random.chance(0.02) ? QStringLiteral("USD") : QStringLiteral("AUD");
    event.securityType = SecurityType::Ordinary;
    event.dividendType = random.chance(0.03) ? DividendType::Special : DividendType::Ordinary;
    if (random.chance(0.005))
        event.dividendType = DividendType::CapitalReturn;
    event.source = random.chance(0.94) ? VendorMatch::Matched
                                       : std::array{VendorMatch::FirstOnly, VendorMatch::SecondOnly}[random.index(2)];
}

double noise(stats::Random& random) {
    return std::clamp(random.studentT(5) * std::sqrt(0.6), -6.0, 6.0);
}

}  // namespace gw::simulation
