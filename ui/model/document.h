#pragma once

#include "bundle/opening.h"
#include "model/jobs.h"
#include "project/project.h"

#include <QUndoStack>

namespace gw {

/// The open project with its undo stack, the selected events and its background work. Every change goes through it.
class Document : public QObject {
    Q_OBJECT

public:
    /// A new document has no events.
    Document();

    [[nodiscard]] const Project& project() const { return project_; }
    [[nodiscard]] const Scenario& scenario() const { return project_.scenario(); }
    [[nodiscard]] bool hasData() const { return hasData_; }
    [[nodiscard]] QUndoStack& undoStack() { return undo_; }
    [[nodiscard]] Activity& activity() { return activity_; }

    /// Starts afresh, with nothing to undo. A study that came in a bundle is read-only: only the pages' options can
    /// change.
    void reset(Project project, std::optional<Receipt> receipt = std::nullopt);
    /// Present while the study is read-only.
    [[nodiscard]] const std::optional<Receipt>& receipt() const { return receipt_; }
    /// Makes a read-only study the user's own, as work that is not yet saved.
    void makeWorkingCopy();
    /// If the study is read-only, emits `refused` and returns true.
    bool refusesAsReadOnly();
    [[nodiscard]] static QString readOnlyText();

    /// Makes one undoable change. If `change` throws Error, or touches a locked scenario's rules or method, nothing
    /// changes and `refused` says why. Consecutive changes with the same `mergeKey` undo as one. A change that
    /// could move a locked scenario's result waits until that is known, and if it would, for an answer to
    /// `lockWouldMove`.
    bool edit(const QString& title, const std::function<void(Project&)>& change, const QString& mergeKey = {});
    bool setScenario(const Scenario& scenario, const QString& title, const QString& mergeKey = {});
    bool set(const Setting& setting, const Value& value);
    template <class T>
    bool set(const Key<T>& key, const std::type_identity_t<T>& value) {
        return set(*key, key.is(value).value);
    }

    /// Makes another scenario current. This does not count as a change to the work, and adds no undo step.
    void switchTo(std::size_t scenario);
    /// Adds an entry to the audit log. Undo does not remove it.
    void log(const AuditEntry& entry);

    /// A counter that rises with every change.
    [[nodiscard]] int revision() const { return revision_; }
    [[nodiscard]] bool isModified() const { return revision_ != savedRevision_ && !receipt_; }
    void markSaved(int revision);

    /// The serials of the selected events. The first is the one being inspected.
    [[nodiscard]] const std::vector<int>& selection() const { return selection_; }
    void select(std::vector<int> serials);

Q_SIGNALS:
    void inputsChanged();  ///< emitted when anything that a result depends on changes
    void changed();
    void modifiedChanged();
    void receiptChanged();
    void selectionChanged();
    void refused(const QString& reason);

    /// Emitted when an edit would move a locked scenario's result. The edit is made only if `proceed` is called.
    void lockWouldMove(const QString& moves, const std::function<void()>& proceed);

private:
    class Change;

    void become(Project project);
    bool applyEdit(const QString& title, const std::function<void(Project&)>& change, const QString& mergeKey);
    void holdForLocks(const QString& title, const Project& after);

    Project project_;
    std::optional<Receipt> receipt_;
    Activity activity_;
    LatestJob lockCheck_{activity_};
    QUndoStack undo_;
    std::vector<int> selection_;
    int revision_ = 0;
    int savedRevision_ = 0;
    bool hasData_ = false;
};

}  // namespace gw
