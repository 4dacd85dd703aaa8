#pragma once

#include <QString>

#include <cstdint>

namespace gw {

/// Why a fit's intervals are known to hold the truth less often than their level says. docs/validation.md has the
/// counts.
enum class Narrowness : std::uint8_t {
    None,
    RemovedOutliers,  ///< its errors treat as given the events that an outlier rule chose
    UnequalNoise,     ///< its errors are classical, and well below the clustered ones
};

/// The short sentence that goes wherever such intervals are shown; empty for `None`.
[[nodiscard]] QString narrownessNote(Narrowness cause);
/// The sentence for an exhibit in which only some of the intervals are affected.
[[nodiscard]] QString partialNarrownessNote(Narrowness cause);

}  // namespace gw
