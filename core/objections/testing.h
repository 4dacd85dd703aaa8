#pragma once

#include "objections/objections.h"

namespace gw {

struct TestedObjection {
    /// The trial that stands for the objection: the first in the order of `standsOutMore`. Null until they are made.
    [[nodiscard]] const Trial* leading(double headline) const;

    const Objection* objection = nullptr;
    Trials trials;  ///< empty until they are made
};

/// Moves beyond chance come first, the largest leading, and then other adverse findings. The other tested moves
/// follow by their p, then the untested ones by their size, and last the trials that give no theta.
[[nodiscard]] bool standsOutMore(const Trial& a, const Trial& b, double headline);

/// By `standsOutMore`, with the objections that have yet to be tested last.
void sortByLeadingTrial(std::vector<TestedObjection>& results, double headline);

/// In the order of `objections`, with each p adjusted for the number of tests. `partial` sees the results so far,
/// before that adjustment, on one thread at a time.
[[nodiscard]] std::vector<TestedObjection>
testObjections(const ObjectionRunner& runner, const Progress& progress,
               const std::function<void(const std::vector<TestedObjection>&)>& partial = {});

}  // namespace gw
