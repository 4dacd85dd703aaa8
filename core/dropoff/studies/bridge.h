#pragma once

#include "dropoff/estimate.h"

namespace gw {

struct BridgeStep {
    const Setting* setting = nullptr;
    double change = 0;
    bool lacksData = false;  ///< it changes nothing because its rule cannot run
};

/// The gap in theta between two scenarios, split among the settings in which they differ.
struct Bridge {
    Estimate from;
    Estimate to;
    std::vector<BridgeStep> steps;  ///< largest first; they sum to the gap
    bool exact = true;
    QStringList notices;
};

/// Throws Unavailable if either scenario, or a mixture of the two, has no theta.
[[nodiscard]] Bridge bridge(const SharedEvents& events, const Scenario& from, const Scenario& to,
                            const Progress& progress = {});

inline constexpr std::size_t mostExactPlayers = 12;

/// Shapley's (1953) value: each player's marginal effect, averaged over every order of joining. Beyond twelve players
/// it is averaged over 200 random orders and their reverses, which still sums to the whole. Bit i of a coalition is
/// player i; `worth` is called once for each coalition needed, from several threads.
[[nodiscard]] std::vector<double> shapleyValues(std::size_t players, const std::function<double(std::uint64_t)>& worth,
                                                std::uint64_t seed, const Progress& progress = {});

/// An event that is in one of two samples only.
struct SampleDifference {
    const Event* event = nullptr;
    bool inFirst = false;
    const Rule* removedBy = nullptr;  ///< in the other
};

[[nodiscard]] std::vector<SampleDifference> sampleDifferences(const Sample& first, const Sample& second);

}  // namespace gw
