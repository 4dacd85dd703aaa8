#pragma once

#include "dropoff/estimate.h"
#include "dropoff/studies/equality.h"
#include "dropoff/studies/splitting.h"

namespace gw {

struct GroupFit {
    EventGroup group;
    Estimate estimate;
};

struct Groups {
    QString name;  ///< "size", or "size and yield"
    std::vector<GroupFit> fits;
    EqualityTest equalTheta;

    /// Compares the groups that have a theta, apart from the one of events with no value to be placed by.
    [[nodiscard]] EqualityTest test(Term::Role of, const Progress& progress = {}) const;
};

/// Fits each group apart, and tests whether their thetas are equal.
/// It takes one split or two. Throws as `splitEvents` does.
[[nodiscard]] Groups fitGroups(const Sample& sample, const Scenario& scenario, const std::vector<Split>& splits,
                               const Progress& progress = {});

/// Fits groups that have already been made, and tests whether their thetas are equal.
[[nodiscard]] Groups fitGroups(std::vector<EventGroup> groups, const Method& method, const Progress& progress = {});

}  // namespace gw
