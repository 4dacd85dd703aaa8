#pragma once

#include "project/project.h"

namespace gw {

/// The effect that new data would have on a project, for the user to review before accepting the data.
struct DataChange {
    /// `causes` says how the new data differ. This is slow, so call it on a worker thread.
    DataChange(const Project& project, SharedDataset fresh, QStringList causes, const Progress& progress = {});

    SharedDataset data;
    std::size_t added = 0;
    std::size_t removed = 0;
    std::size_t altered = 0;
    QStringList summary;  ///< the causes, those counts, and the warnings that the data would then have
    Table results;        ///< each scenario before and after
    Table events;
    Table unmatched;  ///< corrections and exclusions that would no longer match
};

}  // namespace gw
