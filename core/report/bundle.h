#pragma once

#include "project/project.h"

namespace gw {

/// A zip of all that the other side needs to check the numbers: the events, the final sample, every scenario, the
/// corrections, the results, the commands that rebuild them, an R script, and a manifest of hashes. Without the data,
/// their hashes stay.
[[nodiscard]] QByteArray replicationBundle(const Project& project, bool withData, const Progress& progress = {});

/// Checks a bundle's hashes and recomputes its results; returns each difference found. `data` stands in for the
/// events of a bundle that was made without them. A bundle from version 1.0 is recomputed by that version's sample
/// rules, and `remarks` receives each result that today's rules would move. Throws FileError if it cannot be checked.
[[nodiscard]] QStringList verifyBundle(const Source& bundle, const SharedDataset& data = {},
                                       const Progress& progress = {}, QStringList* remarks = nullptr);

}  // namespace gw
