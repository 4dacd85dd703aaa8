#pragma once

#include "dropoff/estimate.h"
#include "dropoff/studies/splitting.h"

namespace gw {

struct GroupFit {
    EventGroup group;
    Estimate estimate;
};

struct Groups {
    QString name;  ///< "size", or "size and yield"
    std::vector<GroupFit> fits;
    std::optional<stats::TestResult> equality;  ///< of the thetas of the groups that have one, apart from the blank
    std::optional<ErrorType> errorType;         ///< of that test
    std::size_t compared = 0;
};

/// Fits each group apart. The test is Wald's on the stacked fit, so it allows for firms that are in several groups.
/// It takes one split or two. Throws as `splitEvents` does.
[[nodiscard]] Groups fitGroups(const Sample& sample, const Scenario& scenario, const std::vector<Split>& splits,
                               const Progress& progress = {});

/// The same for groups that are made already.
[[nodiscard]] Groups fitGroups(std::vector<EventGroup> groups, const Method& method, const Progress& progress = {});

/// "Test of equal thetas: F = 1.65, p = 0.199.", or why there is none.
[[nodiscard]] QString equalityText(const Groups& groups);

}  // namespace gw
