#pragma once

#include "dropoff/sample.h"
#include "project/project.h"

namespace gw {

/// What a sheet is made from.
struct SheetRequest {
    const Project& project;
    const Progress& progress;
    std::function<void(Sheet)> draft;  ///< if set, slow sheets send it what they have so far

    [[nodiscard]] const Scenario& scenario() const { return project.scenario(); }
    [[nodiscard]] Sample sample() const { return {project.events(), scenario(), progress}; }
};

/// One question that the workbench can answer. The window's pages, the CLI, pinned exhibits and the report all make
/// their figures and tables through this declaration.
struct SheetKind {
    QString id;
    QString title;
    QString help;
    Sheet (*make)(const SheetRequest&) = nullptr;
    QStringList controls;  ///< keys of the settings that belong beside it
    QStringList inputs;    ///< ids of the input tables that it reads
    bool usesEvents = true;
};

[[nodiscard]] const std::vector<SheetKind>& sheetKinds();

/// Throws SettingError, naming the nearest.
[[nodiscard]] const SheetKind& sheetKind(const QString& id);

/// Makes a sheet for the current scenario, marking whatever rests on simulated events. Throws Unavailable.
[[nodiscard]] Sheet makeSheet(const QString& id, const Project& project, const Progress& progress = {},
                              const std::function<void(Sheet)>& draft = {});

/// Freezes one of a sheet's exhibits, which was made from `project`. For a worker, since it hashes the data.
[[nodiscard]] PinnedExhibit pin(const QString& sheet, const Exhibit& content, const ExhibitEdits& edits,
                                const Project& project);

/// Why a pinned exhibit may no longer be what the project would give; empty if nothing has changed. For a worker.
[[nodiscard]] QString staleness(const PinnedExhibit& exhibit, const Project& project);

/// The same exhibit from today's data, and from its scenario as that now stands. Throws Unavailable.
[[nodiscard]] PinnedExhibit refreshed(const PinnedExhibit& exhibit, const Project& project,
                                      const Progress& progress = {});

/// "Figure 1", "Table 1", "Figure 2" …
[[nodiscard]] QStringList exhibitNumbers(const std::vector<PinnedExhibit>& exhibits);

}  // namespace gw
