#pragma once

#include "dropoff/sample.h"
#include "project/project.h"

/// The data checks as they stand in a project: what each found, and what the user has done about it.
namespace gw {

struct CheckResult {
    /// Whether the result is a warning that has not been accepted.
    [[nodiscard]] bool isOpen() const { return outcome.level == Level::Warning && accepted.isEmpty(); }
    /// The title and the message.
    [[nodiscard]] QString text() const;
    /// "warning", "accepted", "note" and so on, for reading.
    [[nodiscard]] QString status() const;

    QString id;
    QString title;
    QString help;
    CheckOutcome outcome;
    QString accepted;       ///< the user's reason
    bool remedied = false;  ///< whether its remedy has been applied
};

/// "ok", "skipped", "note" or "warning".
[[nodiscard]] QString levelId(Level level);

/// The result of every check. `sample` is the current scenario's, whose rules say which blank cells matter. This is
/// slow, so call it on a worker thread.
[[nodiscard]] std::vector<CheckResult> checkResults(const Project& project, const Sample& sample,
                                                    const Progress& progress = {});

/// A sentence for each open warning, to go wherever the numbers go.
[[nodiscard]] QStringList openWarnings(const std::vector<CheckResult>& results);

/// Records that the user accepts a warning. Throws SettingError if `result` is not a warning or the reason is empty.
void acceptWarning(Project& project, const CheckResult& result, const QString& reason);
void reopenWarning(Project& project, const CheckResult& result);

}  // namespace gw
