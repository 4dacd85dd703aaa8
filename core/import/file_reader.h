#pragma once

#include "import/table_reader.h"

namespace gw {

struct FilePart {
    std::size_t file = 0;  ///< its place among the table's sources
    Slice slice;
};

/// Hands over the good rows of one file, and puts the rest in the report. Throws FileError.
void readFileRecords(const TableInput& input, const Survey& survey, FilePart part, ImportReport& report,
                     const RecordHandler& handler, const Progress& progress);

}  // namespace gw
