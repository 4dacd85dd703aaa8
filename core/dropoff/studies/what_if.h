#pragma once

#include "dropoff/estimate.h"
#include "dropoff/sample.h"

namespace gw {

/// How far theta would move if each of the `toggles` were switched. Absent where that would change nothing, or leave no
/// theta.
[[nodiscard]] std::vector<std::optional<double>> toggleEffects(const SharedEvents& events, const Scenario& scenario,
                                                               const Progress& progress = {});

/// The listed estimators' fits, with and without some events. The headline's comes first.
struct SelectionEffect {
    /// A firm's rows for one day count as one event.
    SelectionEffect(const SharedEvents& events, const Sample& sample, const Scenario& scenario,
                    std::span<const int> serials, const Progress& progress = {});

    std::size_t inSample = 0;
    bool rerunsOutlierRules = false;  ///< and so may differ from a stability path, which keeps the rest of the sample
    std::vector<std::pair<Estimate, Estimate>> fits;
};

}  // namespace gw
