#pragma once

#include "import/table_reader.h"
#include "project/results.h"

/// Small files that carry parts of a project to another project. A reader that throws FileError has changed nothing.
namespace gw {

/// `demo`, a project file, or the files of an events table.
struct OpenedInput {
    Project project;
    std::optional<std::vector<StoredResult>> stored;  ///< if it was a project file
};
[[nodiscard]] OpenedInput openInput(const QStringList& paths, const Mapping& mapping = {},
                                    const Progress& progress = {});

[[nodiscard]] QByteArray scenarioJson(const NamedScenario& scenario);
[[nodiscard]] NamedScenario scenarioFromJson(const QJsonObject& json, const QString& fileName);

/// The corrections and confirmations, then the current scenario's exclusions if they are wanted.
[[nodiscard]] QByteArray findingsCsv(const Project& project, bool withExclusions = true);

/// The rows of a file of findings.
struct Findings {
    QString fileName;
    std::vector<Record> rows;
};
[[nodiscard]] Findings readFindings(const Source& source);

/// Adds the findings to the project and its audit log. Exclusions go into the current scenario.
void addFindings(Project& project, const Findings& findings);

}  // namespace gw
