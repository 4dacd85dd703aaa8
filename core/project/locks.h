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

/// Whether a scenario that stays locked has other data or inputs in `after`. No fit is run, so the GUI thread may call
/// this.
[[nodiscard]] bool mayMoveLocked(const Project& before, const Project& after);

/// Refits the affected locked scenarios, and returns those whose results move. Call it on a worker thread.
[[nodiscard]] std::vector<LockedMove> lockedMoves(const Project& before, const Project& after,
                                                  const Progress& progress = {});

/// Adds the moves to the audit log and returns a sentence for each, for callers that cannot ask the user first.
[[nodiscard]] QStringList logLockedMoves(const Project& before, Project& after, const Progress& progress = {});

}  // namespace gw
