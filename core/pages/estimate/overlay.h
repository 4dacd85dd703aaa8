#pragma once

#include "dropoff/studies/intervals.h"
#include "project/project.h"

namespace gw {

/// The plot's series of that name, which is added if need be.
[[nodiscard]] Series& seriesNamed(Plot& plot, const QString& name, const Estimator& estimator, bool published);

/// Lays the published estimates that the scenario asks for beside the list's. Returns sentences for the note.
[[nodiscard]] QString addOverlay(Plot& plot, const IntervalList& list, const Project& project);

/// For a pinned figure: text that changes if what is laid beside it does.
[[nodiscard]] QString overlayText(const Project& project);

}  // namespace gw
