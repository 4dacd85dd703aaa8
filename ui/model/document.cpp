#include "model/document.h"

#include "base/error.h"
#include "base/text.h"
#include "dropoff/estimate_settings.h"
#include "project/locks.h"

#include <QElapsedTimer>
#include <QUndoCommand>

#include <algorithm>

namespace gw {
namespace {

bool sameInputs(const Project& a, const Project& b) {
    return a.sharedData() == b.sharedData() && a.corrections() == b.corrections() && a.scenarios == b.scenarios &&
           a.currentIndex == b.currentIndex && a.baseline == b.baseline && a.assumptions == b.assumptions &&
           a.acceptances == b.acceptances && a.otherStudy == b.otherStudy;
}

void checkLocks(const Project& before, const Project& after) {
    for (const NamedScenario& named : before.scenarios) {
        const NamedScenario* now = after.find(named.name);
        if (named.locked && (now == nullptr || !differences(named.scenario, now->scenario).empty()))
            throw SettingError(
                Text::tr("\"%1\" is locked. Unlock or duplicate it from the Scenario menu.").arg(named.name));
    }
}

}  // namespace

/// The project before and after. The audit log is outside the undo: going back or forward only adds to it.
class Document::Change : public QUndoCommand {
public:
    Change(Document& document, const QString& title, Project after, QString mergeKey)
        : QUndoCommand(title), document_(&document), before_(document.project_), after_(std::move(after)),
          mergeKey_(std::move(mergeKey)),
          logged_(after_.audit.begin() + std::ssize(before_.audit), after_.audit.end()) {
        before_.audit = after_.audit = {};
        age_.start();
    }

    void redo() override { apply(after_, std::exchange(fresh_, false) ? QString() : "redo"); }
    void undo() override { apply(before_, "undo"); }
    [[nodiscard]] int id() const override { return mergeKey_.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto* next = dynamic_cast<const Change*>(other);
        if (next == nullptr || next->mergeKey_ != mergeKey_ || age_.restart() > 1500)
            return false;
        after_ = next->after_;
        return true;
    }

private:
    void apply(Project project, const QString& action) {
        project.audit = document_->project_.audit;
        for (const AuditEntry& entry : logged_)
            project.audit.push_back(
                action.isEmpty() ? entry : AuditEntry::now(action, entry.action + ": " + entry.subject, entry.reason));
        document_->become(std::move(project));
    }

    Document* document_;
    Project before_;
    Project after_;
    QString mergeKey_;
    std::vector<AuditEntry> logged_;
    QElapsedTimer age_;
    bool fresh_ = true;
};

Document::Document()
    : project_(std::make_shared<const Dataset>(
          Dataset{.events = std::make_shared<const EventSet>(EventLayout(), std::vector<Event>())})) {
    connect(&lockCheck_, &LatestJob::failed, this, &Document::refused);
    connect(&lockCheck_, &LatestJob::cancelled, this, &Document::changed);
}

void Document::reset(Project project, std::optional<Receipt> receipt) {
    receipt_ = std::move(receipt);
    lockCheck_.abandon();
    undo_.clear();
    hasData_ = true;
    become(std::move(project));
    markSaved(revision_);
    Q_EMIT receiptChanged();
}

void Document::makeWorkingCopy() {
    reset(workingCopy(project_));
    markSaved(-1);
}

bool Document::refusesAsReadOnly() {
    if (!receipt_)
        return false;
    // The signal makes the editors show the unchanged project again.
    Q_EMIT changed();
    Q_EMIT refused(readOnlyText());
    return true;
}

QString Document::readOnlyText() {
    return Text::tr("This study came in a bundle, and is read-only. Press \"Make a copy to work in\" first.");
}

void Document::become(Project project) {
    const bool same = sameInputs(project, project_);
    if (project.sharedData() != project_.sharedData())
        select({});
    project_ = std::move(project);
    ++revision_;
    if (!same)
        Q_EMIT inputsChanged();
    Q_EMIT changed();
    Q_EMIT modifiedChanged();
}

bool Document::edit(const QString& title, const std::function<void(Project&)>& change, const QString& mergeKey) {
    return !refusesAsReadOnly() && applyEdit(title, change, mergeKey);
}

bool Document::applyEdit(const QString& title, const std::function<void(Project&)>& change, const QString& mergeKey) {
    Project after = project_;
    try {
        change(after);
        checkLocks(project_, after);
        if (lockCheck_.isRunning() && mayMoveLocked(project_, after))
            throw SettingError(
                Text::tr("The last change is still being checked against the locked results. Try again in a moment."));
    } catch (const Error& error) {
        // The signal makes the editors show the unchanged project again.
        Q_EMIT changed();
        Q_EMIT refused(error.message());
        return false;
    }
    if (after.audit.size() == project_.audit.size())
        std::ranges::move(findingsChanged(project_, after), std::back_inserter(after.audit));
    if (mayMoveLocked(project_, after))
        holdForLocks(title, after);
    else
        undo_.push(new Change(*this, title, std::move(after), mergeKey));
    return true;
}

void Document::holdForLocks(const QString& title, const Project& after) {
    const auto commit = [this, title, before = project_, after](const std::vector<LockedMove>& moves) {
        if (!sameInputs(before, project_)) {
            Q_EMIT refused(Text::tr("The project changed while the locked results were being checked, so \"%1\" was "
                                    "not done. Try it again.")
                               .arg(title));
            return;
        }
        Project next = after;
        std::tie(next.exhibits, next.outline, next.style, next.audit) =
            std::tie(project_.exhibits, project_.outline, project_.style, project_.audit);
        next.audit.insert(next.audit.end(), after.audit.begin() + std::ssize(before.audit), after.audit.end());
        std::ranges::transform(moves, std::back_inserter(next.audit), &LockedMove::entry);
        undo_.push(new Change(*this, title, std::move(next), {}));
    };
    lockCheck_.runLatest(
        Text::tr("Checking the locked results"),
        [before = project_, after](const Progress& progress) { return lockedMoves(before, after, progress); },
        [this, commit](const std::vector<LockedMove>& moves) {
            if (moves.empty()) {
                commit(moves);
                return;
            }
            QStringList sentences;
            for (const LockedMove& move : moves)
                sentences.append(move.text());
            // The signal makes the editors show the unchanged project again.
            Q_EMIT changed();
            Q_EMIT lockWouldMove(sentences.join("\n\n"), [commit, moves] { commit(moves); });
        });
}

bool Document::setScenario(const Scenario& scenario, const QString& title, const QString& mergeKey) {
    if (scenario == this->scenario())
        return true;
    if (receipt_ && !differences(scenario, this->scenario()).empty())
        return !refusesAsReadOnly();
    return applyEdit(title, [&](Project& project) { project = project.withScenario(scenario); }, mergeKey);
}

bool Document::set(const Setting& setting, const Value& value) {
    if (value == scenario().value(setting))
        return true;
    return (std::ranges::count(estimateSettings(), &setting) == 0 || !refusesAsReadOnly()) &&
           applyEdit(
               Text::tr("Change %1").arg(setting.label),
               [&](Project& project) { project = project.withScenario(project.scenario().with(setting, value)); },
               setting.type == Setting::Type::Number ? setting.key + project_.current().name : QString());
}

void Document::switchTo(std::size_t scenario) {
    Project project = project_;
    project.currentIndex = scenario;
    savedRevision_ += isModified() ? 0 : 1;
    become(std::move(project));
}

void Document::log(const AuditEntry& entry) {
    Project project = project_;
    project.audit.push_back(entry);
    become(std::move(project));
}

void Document::markSaved(int revision) {
    savedRevision_ = revision;
    Q_EMIT modifiedChanged();
}

void Document::select(std::vector<int> serials) {
    std::vector<bool> seen(project_.data().events->events().size());
    std::erase_if(serials, [&](int serial) {
        const bool fresh = serial >= 0 && serial < std::ssize(seen) && !seen[serial];
        if (fresh)
            seen[serial] = true;
        return !fresh;
    });
    if (serials != selection_) {
        selection_ = std::move(serials);
        Q_EMIT selectionChanged();
    }
}

}  // namespace gw
