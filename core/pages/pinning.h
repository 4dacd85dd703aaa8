#pragma once

#include "project/project.h"

namespace gw {

/// Freezes one of a sheet's exhibits, which was made from `project`. For a worker, since it hashes the data.
[[nodiscard]] PinnedExhibit pin(const QString& sheet, const Exhibit& content, const ExhibitEdits& edits,
                                const Project& project);

/// Why a pinned exhibit may no longer be what the project would give; empty if nothing has changed. For a worker.
[[nodiscard]] QString staleness(const PinnedExhibit& exhibit, const Project& project);

/// The same exhibit from today's data, and from its scenario as that now stands. Throws Unavailable.
[[nodiscard]] PinnedExhibit refreshed(const PinnedExhibit& exhibit, const Project& project,
                                      const Progress& progress = {});

/// "Figure 1", "Table 1", "Figure 2" …
[[nodiscard]] QStringList exhibitNumbers(const std::vector<PinnedExhibit>& exhibits);

}  // namespace gw
