#pragma once

#include "pages/live_fields.h"
#include "project/project.h"

namespace gw {

/// Freezes one of a sheet's exhibits, which was made from `project`. For a worker, since it hashes the data.
[[nodiscard]] PinnedExhibit pin(const QString& sheet, const Exhibit& content, const ExhibitEdits& edits,
                                const Project& project);

/// Records that the project's data give this exhibit, which the caller has checked. For a worker.
void markAsFromTheseData(PinnedExhibit& exhibit, const Project& project);

/// Why a pinned exhibit may no longer be what the project would give; empty if nothing has changed. For a worker.
[[nodiscard]] QString staleness(const PinnedExhibit& exhibit, const Project& project);

/// The same exhibit from today's data, and from its scenario as that now stands. The numbers that an edited caption
/// kept follow it. Throws Unavailable.
[[nodiscard]] PinnedExhibit refreshed(const PinnedExhibit& exhibit, const Project& project,
                                      const Progress& progress = {});

/// The exhibit from today's data, under the settings with which it was pinned. Throws Unavailable.
[[nodiscard]] Exhibit remade(const PinnedExhibit& exhibit, const Project& project, const Progress& progress = {});

/// What the live fields of its title and caption stand for: the numbers of the moment that it shows. For a worker.
[[nodiscard]] HeadlineNumbers captionNumbers(const PinnedExhibit& exhibit, const Project& project);

/// Empty unless the user's caption gives an N that the exhibit does not have.
[[nodiscard]] QString captionFault(const PinnedExhibit& exhibit);

}  // namespace gw
