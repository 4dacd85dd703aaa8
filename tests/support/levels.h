#pragma once

#include "dropoff/studies/planted_samples.h"
#include "project/project.h"

#include <map>

/// Plants the null of each interval and p-value on a project's own design, and counts how often it is wrongly rejected.
namespace gw::test {

enum class Noise : std::uint8_t {
    Real,     ///< the returns of ordinary days, which may differ a little between kinds of share
    Flipped,  ///< those returns with each firm's signs flipped at random, so that every null is exactly true
};

/// For each claim that a study makes of one sample, whether it rejected the truth at the 5% level.
using Misses = std::map<QString, bool>;

struct LevelCase {
    QStringList settings;
    Misses (*judge)(const Sample& sample, const Scenario& scenario, Planted truth) = nullptr;
    std::size_t every = 1;  ///< a slow case takes only one sample in so many
    Planted truth{0.85, 0.35};
};

struct MissRate {
    double share = 0;
    std::size_t samples = 0;
};

/// The scenario's intervals for theta, cash, the package, theta ÷ cash and any further term, and the joint region.
[[nodiscard]] Misses judgeIntervals(const Sample& sample, const Scenario& scenario, Planted truth);
/// The Collinearity page's tests, which all hold if cash is 1 and theta 0.
[[nodiscard]] Misses judgeWaldTests(const Sample& sample, const Scenario& scenario, Planted truth);
[[nodiscard]] Misses judgeGroups(const Sample& sample, const Scenario& scenario, Planted truth);
[[nodiscard]] Misses judgePeriods(const Sample& sample, const Scenario& scenario, Planted truth);
/// The Resampling page's percentile interval.
[[nodiscard]] Misses judgePercentiles(const Sample& sample, const Scenario& scenario, Planted truth);
/// The interval after ten events have been removed by the scenario's stability method.
[[nodiscard]] Misses judgeRemovals(const Sample& sample, const Scenario& scenario, Planted truth);
/// The Portfolios page's test, with the firms' volatilities dealt out afresh so that the noise is unrelated to them.
[[nodiscard]] Misses judgeSpreadTest(const Sample& sample, const Scenario& scenario, Planted truth);
/// Each p of the Challenges page, and whether any adjusted p calls a result beyond chance. All the nulls hold if cash
/// is 1.
[[nodiscard]] Misses judgeChallenges(const Sample& sample, const Scenario& scenario, Planted truth);

/// The rates for each case, by claim. `project` needs market data, and its sample under the default rules is the
/// design.
[[nodiscard]] std::vector<std::map<QString, MissRate>>
missRates(const Project& project, const std::vector<LevelCase>& cases, Noise noise, std::size_t samples);

/// How often the band of cumulative excess returns misses its long-run mean, by its last day, when the ex-dates are
/// moved to ordinary days.
[[nodiscard]] std::map<int, MissRate> bandMissRates(const Project& project, std::size_t samples);

}  // namespace gw::test
