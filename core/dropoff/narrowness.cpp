#include "dropoff/narrowness.h"

#include "base/text.h"

namespace gw {

QString narrownessNote(Narrowness cause) {
    if (cause == Narrowness::None)
        return {};
    return cause == Narrowness::RemovedOutliers
               ? Text::tr("The intervals are too narrow, because they do not allow for the removal of outliers.")
               : Text::tr("The intervals are probably too narrow, because classical errors treat all events as equally "
                          "noisy and unrelated.");
}

QString partialNarrownessNote(Narrowness cause) {
    if (cause == Narrowness::None)
        return {};
    return cause == Narrowness::RemovedOutliers
               ? Text::tr(
                     "Some of the intervals are too narrow, because they do not allow for the removal of outliers.")
               : Text::tr("Some of the intervals are probably too narrow, because classical errors treat all events as "
                          "equally noisy and unrelated.");
}

}  // namespace gw
