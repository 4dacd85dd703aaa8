#pragma once

#include "project/project.h"
#include "table/zip.h"

#include <optional>

namespace gw {

/// Another side's study, which a project keeps whole so that its comparison can be repeated. It never changes.
struct OtherStudy {
    /// From its files, as a project or a bundle holds them. Throws FileError.
    OtherStudy(Archive files, const Progress& progress);

    struct Description {
        QString name;
        QString source;
        QString origin;
        bool hasMethod = true;
        bool hasFailed = false;
    };
    /// The files for a study's data, and for its current scenario if it has a method.
    [[nodiscard]] static Archive filesOf(const Project& study, const Description& about);

    /// Its sample under its own rules, or under ours if it has none.
    [[nodiscard]] Sample sample(const Scenario& ours, const Progress& progress) const;

    Archive parts;
    QString digest;  ///< of the parts
    QString name;
    QString source;  ///< its file, with the start of any digest
    QString origin;  ///< sentences that say where it came from
    SharedEvents events;
    std::optional<Scenario> scenario;
    bool hasFailed = false;  ///< whether it came in a bundle that failed its verification
};

/// The project's corrections, with one more that gives its event the other study's value of that column. A date brings
/// with it what was measured on that date, unless the project can measure that itself. For a worker. Throws
/// SettingError.
[[nodiscard]] std::vector<Correction> adoptingTheirValue(const Project& project, int serial, const QString& column);

}  // namespace gw
