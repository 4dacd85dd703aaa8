#pragma once

#include "checks/check.h"
#include "dropoff/sample.h"
#include "events/corrections.h"
#include "exhibit/edits.h"
#include "gamma/assumptions.h"
#include "import/dataset.h"
#include "import/mapping/options.h"
#include "project/outline.h"

#include <QDateTime>

#include <map>

namespace gw {

struct OtherStudy;

struct AuditEntry {
    QDateTime time;  ///< UTC, to the second
    QString action;  ///< one of `actions`
    QString subject;
    QString reason;

    [[nodiscard]] static std::vector<Choice> actions();
    [[nodiscard]] static AuditEntry now(const QString& action, const QString& subject, const QString& reason = {});
    friend bool operator==(const AuditEntry&, const AuditEntry&) = default;
};

/// A figure or table exactly as it was when the user pinned it, with what is needed to make it again.
struct PinnedExhibit {
    QString sheet;
    std::shared_ptr<const Exhibit> content;
    ExhibitEdits edits;
    QString scenarioName;
    Scenario scenario;
    QString dataDigest;                  ///< a hash of the events and inputs behind the exhibit
    QString id;                          ///< how the outline and cross-references name the exhibit
    std::map<QString, double> headline;  ///< its scenario's numbers at the time, for the live fields of its caption
};

/// The user's edits to a figure or table where it stands on its page. They hold under every scenario.
struct PageEdit {
    ExhibitEdits edits;
    QString ownText;  ///< the exhibit's own title and note when the user last rewrote either
};

/// A check's warning that the user has read and lets stand. It lapses if the check finds anything more.
struct Acceptance {
    QString check;
    QString reason;
    std::size_t count = 0;
    QStringList subjects;

    friend bool operator==(const Acceptance&, const Acceptance&) = default;
};

/// A whole study, as a value. Copies share the data, so they are cheap enough for undo and for handing to workers.
class Project {
public:
    /// Starts a project with one scenario, which has the default settings.
    explicit Project(SharedDataset data);

    [[nodiscard]] const Dataset& data() const { return *data_; }
    [[nodiscard]] const SharedDataset& sharedData() const { return data_; }

    /// Puts newly imported data under the same scenarios and exhibits. Corrections that no longer fit are dropped, and
    /// the audit log says which.
    void replaceData(SharedDataset data);

    [[nodiscard]] const std::vector<Correction>& corrections() const { return corrections_; }
    void setCorrections(std::vector<Correction> corrections);

    /// The events with their corrections. The first call after a change does the work, so it belongs on a worker.
    [[nodiscard]] const SharedEvents& events() const;

    /// SHA-256 of the corrected events as CSV. The first call is slow, so make it on a worker thread.
    [[nodiscard]] const QString& eventsDigest() const;
    /// What each of `dataChecks` finds in the corrected events. The first call is slow, so make it on a worker thread.
    [[nodiscard]] const std::vector<CheckOutcome>& checkOutcomes(const Progress& progress = {}) const;
    /// The current scenario's sample, built once and shared. The first call is slow, so make it on a worker thread.
    [[nodiscard]] std::shared_ptr<const Sample> sample(const Progress& progress = {}) const;

    [[nodiscard]] const NamedScenario& current() const { return scenarios.at(currentIndex); }
    [[nodiscard]] const Scenario& scenario() const { return current().scenario; }
    [[nodiscard]] Project withScenario(const Scenario& scenario) const;

    /// Returns the scenario with this name, or null.
    [[nodiscard]] const NamedScenario* find(const QString& name) const;

    /// Makes the named scenario current. Throws SettingError, naming the nearest match.
    void select(const QString& name);

    /// Adds a scenario, under a number if its name is taken, and makes it current.
    void add(NamedScenario scenario);

    /// Throws SettingError if the name is empty or taken.
    void renameCurrent(const QString& name);
    void removeCurrent();

    std::vector<NamedScenario> scenarios;
    std::size_t currentIndex = 0;
    QString baseline;  ///< the name of the scenario that others are compared with, if any
    Assumptions assumptions;
    HouseStyle style;
    std::vector<PinnedExhibit> exhibits;
    std::map<QString, PageEdit> pageEdits;  ///< by `pageEditKey`
    Outline outline;
    std::vector<Acceptance> acceptances;
    std::vector<AuditEntry> audit;
    std::shared_ptr<const OtherStudy> otherStudy;  ///< the one that this is compared with; null if there is none

private:
    struct Derived;

    SharedDataset data_;
    std::vector<Correction> corrections_;
    std::shared_ptr<Derived> derived_;
};

/// A new project on freshly imported data, with the import in its audit log.
[[nodiscard]] Project projectFrom(SharedDataset data);

/// Entries for each correction, exclusion and lock that was made or withdrawn between two states.
[[nodiscard]] std::vector<AuditEntry> findingsChanged(const Project& before, const Project& after);

}  // namespace gw
