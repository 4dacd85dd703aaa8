#pragma once

#include "model/document.h"
#include "project/project_file.h"

#include <QTimer>

namespace gw {

/// Opens, saves and autosaves a document, all in the background. A failure leaves the open work untouched.
class Storage : public QObject {
    Q_OBJECT

public:
    explicit Storage(Document& document);
    ~Storage() override;
    Q_DISABLE_COPY_MOVE(Storage)

    /// The project file; empty if the work has none yet.
    [[nodiscard]] const QString& path() const { return path_; }
    /// The project file's name or, if there is no file yet, the data's name.
    [[nodiscard]] QString name() const;
    [[nodiscard]] bool isSaving() const { return saving_.isRunning(); }

    /// Opens `demo`, a project, a bundle, or the files of an events table. `data` names the events of a bundle that
    /// lacks them.
    void open(const QStringList& paths, const QStringList& data = {});

    /// Starts a new project on data that the wizard has imported.
    void adopt(const SharedDataset& data);
    void save(const QString& path, const std::function<void()>& then = {});

    /// Runs `next` once the save in progress has succeeded.
    void afterSave(std::function<void()> next) { nextSave_ = std::move(next); }

    /// Looks for work that a crashed copy left behind, and emits `recoverable` for the newest.
    void findRecoverable();
    void recover(const QString& file);
    void discardRecoverable(const QString& file);
    void setAutosaveDelay(int milliseconds) { autosaveTimer_.setInterval(milliseconds); }

    [[nodiscard]] static QStringList recentFiles();

Q_SIGNALS:
    void opened();
    void pathChanged();
    void saved();
    /// `asked` is false for an autosave.
    void saveFailed(const QString& message, bool asked);
    void problem(const QString& message);
    void notice(const QString& message);
    void needsDecisions(const QStringList& paths);
    void needsData(const QString& bundle, const QString& message);
    void recoverable(const QString& file, const QString& description);

private:
    struct Opened;
    struct RecoveryFile;

    void take(Opened result);
    void check(const std::vector<StoredResult>& stored);
    void autosave();

    Document& document_;
    QString path_;
    std::shared_ptr<ProjectLock> lock_;
    std::shared_ptr<RecoveryFile> recovery_;
    QTimer autosaveTimer_;
    LatestJob opening_;
    LatestJob saving_;
    LatestJob autosaving_;
    LatestJob checking_;
    LatestJob housekeeping_;
    std::function<void()> nextSave_;
};

}  // namespace gw
