#pragma once

#include "import/dataset.h"

namespace gw {

/// The source files as they are now.
struct Rereading {
    SharedDataset data;  ///< null if no file has changed
    QStringList files;   ///< a sentence on each that has changed, come or gone
};

/// Reads the sources again with the user's own answers, and applies the same remedies. A table whose files cannot be
/// found stays as the project has it. Throws Unavailable if the project knows no paths, and FileError.
[[nodiscard]] Rereading rereadSources(const Dataset& data, const Progress& progress = {});

}  // namespace gw
