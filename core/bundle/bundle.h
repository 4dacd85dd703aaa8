#pragma once

#include "project/project.h"
#include "report/document.h"

namespace gw {

struct Bundle {
    QByteArray zip;
    QString digest;  ///< covers every part, and is printed in the report
};

/// Builds the archive that another party needs to check a report: the events, the final sample, the scenarios, the
/// corrections, the results, the report's text and numbers, the commands that rebuild them, an R script, and a manifest
/// of hashes. Unless `withData`, the data files are left out but their hashes stay. `report` must have been built from
/// `project`.
[[nodiscard]] Bundle replicationBundle(const Project& project, const Report& report, bool withData,
                                       const Progress& progress = {});

struct Verification {
    QStringList differences;
    QStringList checked;
    QStringList remarks;  ///< what could not be checked, and results that today's rules would move
    QString digest;       ///< empty for bundles older than digests
};

/// Checks a bundle's hashes, rebuilds it from its events, and compares. `data` stands in for the events of a bundle
/// that was made without them. A bundle from version 1.0 is recomputed by that version's sample rules. Throws FileError
/// if it cannot be checked.
[[nodiscard]] Verification verifyBundle(const Source& bundle, const SharedDataset& data = {},
                                        const Progress& progress = {});

}  // namespace gw
