#pragma once

#include "project/project_tables.h"

class QLockFile;

namespace gw {

/// The statements that take a file from each format version to the next, starting at 1.
using Migrations = std::vector<QStringList>;
[[nodiscard]] const Migrations& migrations();

/// The version that this program writes.
[[nodiscard]] inline int formatVersion() {
    return static_cast<int>(migrations().size()) + 1;
}

/// Builds the whole file elsewhere, with fresh headline results, then puts it in place in one step.
/// A failure (FileError) or a crash leaves whatever was there.
void saveProject(const Project& project, const QString& path, const Progress& progress = {});
void saveProject(const SavedProject& saved, const QString& path, const Progress& progress = {});

/// Refuses (FileError) a file that is damaged, altered, or from a newer version. An older one is migrated in a
/// temporary copy; the file itself is never written to.
[[nodiscard]] SavedProject openProject(const QString& path, const Progress& progress = {},
                                       const Migrations& steps = migrations());

/// Whether the file is a project, judging by its suffix or its first bytes.
[[nodiscard]] bool isProjectFile(const QString& path);

/// Marks a project file as open for writing, until it is destroyed.
class ProjectLock {
public:
    /// Throws FileError if another running program holds the lock. In a read-only folder no lock is taken, as no save
    /// is possible.
    explicit ProjectLock(const QString& path);
    ~ProjectLock();
    Q_DISABLE_COPY_MOVE(ProjectLock)

private:
    std::unique_ptr<QLockFile> lock_;
};

}  // namespace gw
