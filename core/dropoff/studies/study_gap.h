#pragma once

#include "dropoff/studies/bridge.h"
#include "dropoff/studies/mixed_data.h"

#include <variant>

namespace gw {

/// One bar of the bridge between two studies.
struct GapStep {
    std::variant<DataCause, const Setting*> cause;
    double change = 0;
};

/// An event that only one side holds, or about which the two differ by more than rounding.
struct Dispute {
    EventPair pair;
    /// About how far theta moves if this event alone goes from the first side's version to the second's.
    double effect = 0;
};

/// An event that both sides hold and only one side's sample keeps.
struct KeptByOne {
    EventPair pair;
    bool isKeptByFrom = false;
    const Rule* removedBy = nullptr;  ///< on the other side
};

/// Why two studies, each with its own data and method, have different thetas.
struct StudyGap {
    /// The events point into the samples' sources, which this keeps. Throws Unavailable if either side has no theta, or
    /// if neither side's method can be fitted to the other's data.
    StudyGap(const Sample& from, const Sample& to, const Progress& progress = {});

    [[nodiscard]] double dueToData() const;

    SharedEvents fromEvents;
    SharedEvents toEvents;
    Scenario fromScenario;
    Scenario toScenario;
    Estimate fromFit;
    Estimate toFit;
    std::size_t agreed = 0;         ///< events that both hold with the same values, but for rounding
    std::vector<Dispute> disputes;  ///< the largest effect first
    std::vector<KeptByOne> keptByOne;
    /// The largest first. They sum to the gap, and exchanging the sides negates each.
    std::vector<GapStep> steps;
    /// The places in `disputes` of the fewest that were found to make up more than half of `dueToData`; empty if no
    /// set was. `fewestChange` is what they make up, by refitting.
    std::vector<std::size_t> fewest;
    double fewestChange = 0;
    QStringList notices;
};

}  // namespace gw
