#pragma once

#include "dropoff/sample.h"
#include "dropoff/studies/groups.h"
#include "dropoff/studies/review.h"
#include "dropoff/terms.h"
#include "project/project.h"

namespace gw {

/// What a sheet is made from.
struct SheetRequest {
    const Project& project;
    const Progress& progress;
    std::function<void(Sheet)> draft;  ///< if set, slow sheets send it what they have so far

    [[nodiscard]] const Scenario& scenario() const { return project.scenario(); }
    /// "Theta", unless the scenario's form reports some other coefficient in its place.
    [[nodiscard]] QString thetaLabel() const { return thetaTerm(scenario()[key::form]).label; }
    [[nodiscard]] Sample sample() const { return *project.sample(progress); }
};

/// One question that the workbench can answer. The window, the CLI, pinned exhibits and the report know it by this
/// declaration alone. The window lists related ones as the views of one page.
struct PageKind {
    /// The widget that shows it. Most pages are simply their sheet.
    enum class View : std::uint8_t {
        Sheet,
        Events,
        Checks,
        Review,
        Challenges,
        Groups,
        Reconcile,
        Report,
        Exhibits,
        Lessons,
        Exercise
    };
    /// `First` puts the tables above the figures, with the room that they want. `WithInputs` stands each table beside
    /// the input table of the same place in the list.
    enum class Tables : std::uint8_t { Below, ShortBelow, First, Beside, WithInputs };

    /// What its results depend on, other than its controls and inputs.
    struct Reads {
        bool events = true;  ///< and the scenario's rules and method
        /// If only some of its settings make it rest on those.
        bool (*eventsIf)(const Scenario&) = nullptr;
        bool (*allScenariosIf)(const Scenario&) = nullptr;
        /// Text that changes whenever anything else that it reads does. For a worker.
        QString (*also)(const Project&) = nullptr;
        bool market = false;   ///< the daily prices, whatever the window
        bool records = false;  ///< the audit log or the pinned exhibits
    };

    /// A command-line option that is short for a setting.
    struct Flag {
        QString name;
        const Setting* setting = nullptr;
    };

    /// A button that opens another view, set up in a certain way.
    struct Shortcut {
        QString label;
        QString help;
        PageLink link;
    };

    QString id;
    QString title;
    QString question;  ///< that it opens with
    QString help;
    QString otherNames;  ///< what search should also find it by: its former titles, and the studies' words
    View view = View::Sheet;
    Tables tables = Tables::Below;
    Settings controls;  ///< the settings that belong beside it
    std::vector<Shortcut> shortcuts;
    QStringList inputs;  ///< ids of the input tables that it reads
    Reads reads;
    /// Present if gamma-cli has a command of its id that simply prints its tables.
    std::optional<std::vector<Flag>> command;
    bool ignoresSample = false;  ///< the rules and the method have no bearing on it, though it reads the events
    Sheet (*make)(const SheetRequest&) = nullptr;  ///< null if it has no figures or tables of its own
};

inline bool always(const Scenario& /*scenario*/) {
    return true;
}

}  // namespace gw
