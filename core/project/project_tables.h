#pragma once

#include "project/database.h"
#include "project/results.h"

/// A project as the tables of the current file format, which docs/project-format.md describes.
namespace gw {

struct SavedProject {
    Project project;
    std::vector<StoredResult> results;
};

void writeTables(Database& database, const SavedProject& saved);

/// Throws Error if a value makes no sense.
[[nodiscard]] SavedProject readTables(Database& database);

}  // namespace gw
