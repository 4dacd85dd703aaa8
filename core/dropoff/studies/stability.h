#pragma once

#include "dropoff/studies/leave_one_out.h"

namespace gw {

enum class Removal : std::uint8_t { Pairs, Dfbetas, Lower, Raise };

// A preset has its own study's.
namespace key {
GW_DATA const Key<Removal> stabilityMethod;
GW_DATA const Key<std::size_t> stabilitySteps;
}  // namespace key

struct StabilityStep {
    std::vector<const Event*> removed;  ///< of a pair, first the one whose absence raises theta
    Estimate estimate;                  ///< a fresh fit of what is left
};

struct Stability {
    std::vector<StabilityStep> steps;  ///< the first removes nothing
    QString stopped;                   ///< why there are fewer steps than asked for
};

struct StabilityOptions {
    Removal removal = Removal::Pairs;
    std::size_t steps = 25;
    Search search = Search::Shortlist;
    std::function<bool(const Stability&)> proceed;  ///< called after each step; false ends the study
};

/// Removes the most influential events, refits, and repeats. Throws Unavailable if there is no theta to begin with.
[[nodiscard]] Stability stability(EventSpan events, const Method& method, const StabilityOptions& options,
                                  const Progress& progress = {});

struct Fragility {
    Stability path;
    bool crossed = false;  ///< if so, the path's last step is the first on the other side
};

/// Removes whichever event moves theta furthest towards `target` until it gets there. The count is an upper bound on
/// the fewest that would do.
[[nodiscard]] Fragility fragility(EventSpan events, const Method& method, double target, std::size_t limit,
                                  const Progress& progress = {});

}  // namespace gw
