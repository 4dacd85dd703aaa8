#pragma once

#include "project/project.h"

namespace gw {

/// How a change would move the result of a locked scenario.
struct LockedMove {
    QString scenario;
    QString before;  ///< theta, its error, cash, N and gamma
    QString after;

    [[nodiscard]] QString text() const;
    [[nodiscard]] AuditEntry entry() const;
};

/// Whether a scenario that stays locked has other data or inputs in `after`. Quick.
[[nodiscard]] bool mayMoveLocked(const Project& before, const Project& after);

/// For a worker.
[[nodiscard]] std::vector<LockedMove> lockedMoves(const Project& before, const Project& after,
                                                  const Progress& progress = {});

/// For where nobody can be asked: puts the moves in the audit log, and returns a sentence for each.
[[nodiscard]] QStringList logLockedMoves(const Project& before, Project& after, const Progress& progress = {});

}  // namespace gw
