#pragma once

#include "project/database.h"
#include "project/results.h"

#include <QDir>

/// A project as the tables of the current file format, which docs/project-format.md describes.
namespace gw {

struct SavedProject {
    Project project;
    std::vector<StoredResult> results;
};

/// `folder` is where the file is, so that sources which move with it can be found again.
void writeTables(Database& database, const SavedProject& saved, const QDir& folder);

/// Throws Error if a value makes no sense.
[[nodiscard]] SavedProject readTables(Database& database, const QDir& folder, const Progress& progress);

}  // namespace gw
