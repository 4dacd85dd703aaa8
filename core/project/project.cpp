#include "project/project.h"

#include "base/error.h"
#include "base/sha256.h"
#include "base/text.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/rules/manual.h"

#include <QRegularExpression>
#include <QThread>

#include <algorithm>
#include <deque>
#include <map>
#include <mutex>

namespace gw {

namespace {

/// Locks the mutex that guards a cached result. The first worker computes the result, and if that worker is cancelled
/// the next takes over.
std::unique_lock<std::mutex> lockCancellably(std::mutex& mutex, const Progress& progress) {
    std::unique_lock lock(mutex, std::defer_lock);
    while (!lock.try_lock()) {
        progress.checkpoint();
        QThread::usleep(100);
    }
    return lock;
}

/// An entry for each table that has a file other than the `known` ones.
std::vector<AuditEntry> importsOf(const Dataset& data, const std::vector<SourceRecord>& known) {
    std::map<QString, QStringList> files;
    for (const SourceRecord& source : data.sources)
        if (std::ranges::count(known, source) == 0)
            files[source.table].append(source.name);
    std::vector<AuditEntry> entries;
    entries.reserve(files.size());
    for (const auto& [table, names] : files)
        entries.push_back(AuditEntry::now("import",
                                          names.size() > 5 ? Text::tr("%1 files").arg(names.size()) : names.join(", "),
                                          schemaFor(table).label));
    return entries;
}

}  // namespace

struct Project::Derived {
    std::once_flag eventsOnce;
    SharedEvents events;
    std::once_flag digestOnce;
    QString digest;
    std::mutex findingsMutex;
    std::optional<std::vector<CheckOutcome>> checkOutcomes;
    std::mutex samplesMutex;
    /// A cache of the most recently built samples.
    std::deque<std::pair<Scenario, std::shared_ptr<const Sample>>> samples;
};

std::vector<Choice> AuditEntry::actions() {
    return {{"import", Text::tr("Import")},       {"correction", Text::tr("Correction")},
            {"exclusion", Text::tr("Exclusion")}, {"export", Text::tr("Export")},
            {"remedy", Text::tr("Remedy")},       {"acceptance", Text::tr("Acceptance")},
            {"lock", Text::tr("Lock")},           {"undo", Text::tr("Undo")},
            {"redo", Text::tr("Redo")},           {"check", Text::tr("Check")}};
}

AuditEntry AuditEntry::now(const QString& action, const QString& subject, const QString& reason) {
    return {QDateTime::fromSecsSinceEpoch(QDateTime::currentSecsSinceEpoch()).toUTC(), action, subject, reason};
}

Project::Project(SharedDataset data)
    : scenarios{{.name = Text::tr("Base case")}}, data_(std::move(data)), derived_(std::make_shared<Derived>()) {}

void Project::setCorrections(std::vector<Correction> corrections) {
    corrections_ = std::move(corrections);
    derived_ = std::make_shared<Derived>();
}

void Project::replaceData(SharedDataset data) {
    if (data->asRead() != data_->asRead())
        std::ranges::move(
            importsOf(*data, data->sources == data_->sources ? std::vector<SourceRecord>() : data_->sources),
            std::back_inserter(audit));
    for (const DataCheck& check : dataChecks())
        if (const qsizetype change = data->remedies.count(check.id) - data_->remedies.count(check.id); change != 0)
            audit.push_back(
                AuditEntry::now("remedy", change > 0 ? check.title : Text::tr("Withdrawn: %1").arg(check.title)));
    data_ = std::move(data);
    std::vector<Correction> fitting;
    for (const Correction& correction : corrections_) {
        try {
            correction.check(*data_->events);
            fitting.push_back(correction);
        } catch (const SettingError& error) {
            audit.push_back(
                AuditEntry::now("correction", Text::tr("Withdrawn: %1").arg(correction.summary()), error.message()));
        }
    }
    setCorrections(std::move(fitting));
}

const SharedEvents& Project::events() const {
    std::call_once(derived_->eventsOnce, [&] { derived_->events = withCorrections(data_->events, corrections_); });
    return derived_->events;
}

const QString& Project::eventsDigest() const {
    std::call_once(derived_->digestOnce, [&] { derived_->digest = sha256(eventsCsv(*events())); });
    return derived_->digest;
}

const std::vector<CheckOutcome>& Project::checkOutcomes(const Progress& progress) const {
    const std::unique_lock lock = lockCancellably(derived_->findingsMutex, progress);
    std::optional<std::vector<CheckOutcome>>& known = derived_->checkOutcomes;
    return known ? *known : known.emplace(runChecks(*events(), progress));
}

std::shared_ptr<const Sample> Project::sample(const Progress& progress) const {
    const std::unique_lock lock = lockCancellably(derived_->samplesMutex, progress);
    auto& samples = derived_->samples;
    for (const auto& [settings, built] : samples)
        if (differences(settings, scenario()).empty())
            return built;
    samples.emplace_front(scenario(), std::make_shared<const Sample>(events(), scenario(), progress));
    samples.resize(std::min<std::size_t>(samples.size(), 8));
    return samples.front().second;
}

Project Project::withScenario(const Scenario& scenario) const {
    Project copy = *this;
    copy.scenarios.at(currentIndex).scenario = scenario;
    return copy;
}

const NamedScenario* Project::find(const QString& name) const {
    const auto found = std::ranges::find(scenarios, name, &NamedScenario::name);
    return found == scenarios.end() ? nullptr : &*found;
}

void Project::select(const QString& name) {
    QStringList names;
    for (const NamedScenario& named : scenarios)
        names.append(named.name);
    if (!names.contains(name))
        throw SettingError(
            Text::tr("There is no scenario \"%1\". Did you mean \"%2\"?").arg(name, nearest(name, names)));
    currentIndex = static_cast<std::size_t>(names.indexOf(name));
}

void Project::add(NamedScenario scenario) {
    const QString wanted = scenario.name.trimmed().isEmpty() ? Text::tr("Scenario") : scenario.name;
    scenario.name = wanted;
    static const QRegularExpression copyNumber(R"( \(\d{1,3}\)$)");
    for (int number = 2; find(scenario.name) != nullptr; ++number)
        scenario.name = QString(wanted).remove(copyNumber) + QStringLiteral(" (%1)").arg(number);
    scenarios.push_back(std::move(scenario));
    currentIndex = scenarios.size() - 1;
}

void Project::renameCurrent(const QString& name) {
    const QString old = current().name;
    if (name.trimmed().isEmpty() || (name != old && find(name) != nullptr))
        throw SettingError(Text::tr("A scenario needs a name that no other has."));
    scenarios[currentIndex].name = name;
    for (QString* mention : {&baseline, &outline.scenario})
        if (*mention == old)
            *mention = name;
    std::ranges::replace(outline.compared, old, name);
    for (PinnedExhibit& exhibit : exhibits)
        if (exhibit.scenarioName == old)
            exhibit.scenarioName = name;
}

void Project::removeCurrent() {
    if (scenarios.size() == 1)
        throw SettingError(Text::tr("A project needs at least one scenario."));
    for (QString* mention : {&baseline, &outline.scenario})
        if (*mention == current().name)
            mention->clear();
    outline.compared.removeAll(current().name);
    scenarios.erase(scenarios.begin() + static_cast<std::ptrdiff_t>(currentIndex));
    currentIndex = std::min(currentIndex, scenarios.size() - 1);
}

std::vector<AuditEntry> findingsChanged(const Project& before, const Project& after) {
    std::vector<AuditEntry> entries;
    const auto listOnlyIn = [&](const Project& one, const Project& other, const QString& wording) {
        for (const Correction& correction : one.corrections())
            if (std::ranges::count(other.corrections(), correction) == 0)
                entries.push_back(AuditEntry::now("correction", wording.arg(correction.summary()), correction.reason));
        for (const NamedScenario& named : one.scenarios) {
            // A scenario that was copied or renamed brings no new exclusions.
            const auto had = [&](const QString& text) {
                return std::ranges::any_of(other.scenarios, [&](const NamedScenario& s) {
                    return (s.name == named.name || other.find(named.name) == nullptr) &&
                           s.scenario[key::exclude].contains(text);
                });
            };
            for (const Exclusion& exclusion : exclusionsOf(named.scenario))
                if (!had(exclusion.text()))
                    entries.push_back(AuditEntry::now(
                        "exclusion", wording.arg(exclusion.subject() + " (" + named.name + u')'), exclusion.reason));
        }
    };
    listOnlyIn(before, after, Text::tr("Withdrawn: %1"));
    listOnlyIn(after, before, QStringLiteral("%1"));
    for (const NamedScenario& named : after.scenarios)
        if (const NamedScenario* was = before.find(named.name); named.locked != (was != nullptr && was->locked))
            entries.push_back(
                AuditEntry::now("lock", named.name, named.locked ? Text::tr("Locked") : Text::tr("Unlocked")));
    return entries;
}

Project projectFrom(SharedDataset data) {
    Project project(std::move(data));
    project.audit = importsOf(project.data(), {});
    return project;
}

}  // namespace gw
