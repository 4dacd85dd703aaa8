#include "model/storage.h"

#include "base/files.h"
#include "base/text.h"
#include "bundle/bundle_contents.h"
#include "import/table_reader.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>
#include <QSettings>
#include <QStandardPaths>
#include <QUuid>

namespace gw {
namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

/// The path of the file, beside an autosave, that records the project's name and original path.
QString originOf(const QString& autosave) {
    return autosave + ".json";
}

QJsonObject readOrigin(const QString& autosave) {
    return QFileInfo::exists(originOf(autosave)) ? QJsonDocument::fromJson(readFile(originOf(autosave))).object()
                                                 : QJsonObject();
}

bool discard(const QString& autosave) {
    QFile::remove(originOf(autosave));
    return QFile::remove(autosave);
}

void rememberRecent(const QString& path) {
    QStringList recent = Storage::recentFiles();
    recent.removeAll(path);
    recent.prepend(path);
    QSettings().setValue("recent_files", recent.mid(0, 8));
}

}  // namespace

struct Storage::Opened {
    std::optional<OpenedStudy> input;  ///< absent if the files need the wizard, or are a bundle that needs its data
    QStringList paths;
    std::shared_ptr<ProjectLock> lock;
    QString lockedOut;
    QString lackOfData;
};

/// This window's autosave file. The last owner deletes it, so only a crash leaves one behind, and that one is unlocked.
struct Storage::RecoveryFile {
    explicit RecoveryFile(QString file = recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) +
                                                                   ".gamma"))
        : path(std::move(file)) {}
    ~RecoveryFile() {
        if (lock)
            discard(path);
    }
    Q_DISABLE_COPY_MOVE(RecoveryFile)

    QString path;
    std::optional<ProjectLock> lock;
};

Storage::Storage(Document& document)
    : document_(document), opening_(document.activity()), saving_(document.activity(), /*cancellable=*/false),
      autosaving_(document.activity(), /*cancellable=*/false), checking_(document.activity()),
      housekeeping_(document.activity(), /*cancellable=*/false) {
    for (const LatestJob* job : {&opening_, &checking_})
        connect(job, &LatestJob::failed, this, &Storage::problem);
    connect(&saving_, &LatestJob::failed, this, [this](const QString& message) {
        nextSave_ = {};
        Q_EMIT saveFailed(message, /*asked=*/true);
    });
    const auto fallBack = [this] {
        if (!document_.hasData())
            open({"demo"});
    };
    connect(&opening_, &LatestJob::failed, this, fallBack);
    connect(&opening_, &LatestJob::cancelled, this, fallBack);
    connect(this, &Storage::needsDecisions, this, fallBack);
    connect(this, &Storage::needsData, this, fallBack);
    connect(&autosaving_, &LatestJob::failed, this, [this](const QString& message) {
        Q_EMIT saveFailed(Text::tr("Autosave failed, so save soon. %1").arg(message), /*asked=*/false);
    });
    autosaveTimer_.setSingleShot(true);
    autosaveTimer_.setInterval(15000);
    connect(&autosaveTimer_, &QTimer::timeout, this, &Storage::autosave);
    connect(&document, &Document::modifiedChanged, this, [this] {
        if (!document_.isModified())
            recovery_.reset();
        else if (!autosaveTimer_.isActive())
            autosaveTimer_.start();
    });
}

Storage::~Storage() = default;

QStringList Storage::recentFiles() {
    return QSettings().value("recent_files").toStringList();
}

void Storage::open(const QStringList& paths, const QStringList& data) {
    const auto work = [paths, data, ownPath = path_, ownLock = lock_](const Progress& progress) {
        Opened result{.paths = paths};
        try {
            result.input = openStudy(paths, data, {}, progress);
        } catch (const NeedsData& lack) {
            result.lackOfData = lack.message();
            return result;
        } catch (const NeedsDecision&) {
            if (!data.isEmpty())
                throw;
            return result;
        } catch (const FileError&) {
            if (isBundle(paths.front()) || sourcesAt(paths).size() == 1)
                throw;
            // The files may hold several tables, so they are left to the wizard.
            return result;
        }
        try {
            if (result.input->stored)
                result.lock = QFileInfo(paths.front()) == QFileInfo(ownPath)
                                  ? ownLock
                                  : std::make_shared<ProjectLock>(paths.front());
        } catch (const FileError& error) {
            result.lockedOut = error.message();
        }
        return result;
    };
    opening_.runLatest(Text::tr("Opening"), work, [this](Opened result) { take(std::move(result)); });
}

void Storage::take(Opened result) {
    if (!result.input) {
        if (result.lackOfData.isEmpty())
            Q_EMIT needsDecisions(result.paths);
        else
            Q_EMIT needsData(result.paths.front(), result.lackOfData);
        return;
    }
    checking_.abandon();
    const QString file = result.paths.size() == 1 && result.paths.front() != "demo"
                             ? QFileInfo(result.paths.front()).absoluteFilePath()
                             : QString();
    lock_ = std::move(result.lock);
    path_ = lock_ ? file : QString();
    const bool first = !document_.hasData();
    document_.reset(std::move(result.input->project), result.input->receipt);
    if (!file.isEmpty())
        rememberRecent(file);
    Q_EMIT pathChanged();
    if (!first)
        Q_EMIT opened();
    if (!result.lockedOut.isEmpty())
        Q_EMIT problem(Text::tr("This is a copy. %1").arg(result.lockedOut));
    if (result.input->stored)
        check(*result.input->stored);
    else if (!document_.receipt() && !document_.project().data().notices.isEmpty())
        Q_EMIT notice(document_.project().data().notices.join(u'\n'));
}

void Storage::adopt(const SharedDataset& data) {
    opening_.abandon();
    take({.input = OpenedStudy{{projectFrom(data)}}});
    document_.markSaved(-1);  // the import, with its options, is work that no file holds yet
}

void Storage::check(const std::vector<StoredResult>& stored) {
    checking_.runLatest(
        Text::tr("Checking the saved results"),
        [project = document_.project(), stored](const Progress& progress) {
            return discrepancies(project, stored, progress);
        },
        [this](const QStringList& found) {
            // The next save replaces the stored results, so the log keeps the old ones.
            for (const QString& difference : found)
                document_.log(AuditEntry::now("check", difference));
            if (!found.isEmpty())
                Q_EMIT problem(Text::tr("A saved result differs from today's.") + u'\n' + found.join(u'\n'));
        });
}

void Storage::save(const QString& path, const std::function<void()>& then) {
    if (isSaving()) {  // two saves at once could land in the wrong order
        afterSave([this, path, then] { save(path, then); });
        return;
    }
    const auto work = [project = document_.project(), path, ownPath = path_,
                       ownLock = lock_](const Progress& progress) {
        std::shared_ptr<ProjectLock> lock =
            ownLock && QFileInfo(path) == QFileInfo(ownPath) ? ownLock : std::make_shared<ProjectLock>(path);
        saveProject(project, path, progress);
        return lock;
    };
    saving_.runLatest(Text::tr("Saving"), work,
                      [this, path, then, revision = document_.revision(),
                       data = document_.project().sharedData()](std::shared_ptr<ProjectLock> lock) {
                          rememberRecent(QFileInfo(path).absoluteFilePath());
                          if (data == document_.project().sharedData()) {  // unless other work was opened meanwhile
                              lock_ = std::move(lock);
                              path_ = QFileInfo(path).absoluteFilePath();
                              document_.markSaved(revision);
                              Q_EMIT pathChanged();
                          }
                          Q_EMIT saved();
                          if (nextSave_)
                              std::exchange(nextSave_, {})();
                          if (then)
                              then();
                      });
}

void Storage::autosave() {
    if (!document_.isModified())
        return;
    if (autosaving_.isRunning()) {
        autosaveTimer_.start();
        return;
    }
    if (!recovery_)
        recovery_ = std::make_shared<RecoveryFile>();
    autosaving_.runLatest(
        Text::tr("Autosaving"),
        [project = document_.project(), file = recovery_,
         origin = QJsonObject{{"name", name()}, {"path", path_}}](const Progress& progress) {
            recoveryFolder().mkpath(".");
            if (!file->lock)
                file->lock.emplace(file->path);
            writeFile(originOf(file->path), QJsonDocument(origin).toJson());
            saveProject(SavedProject{project, {}}, file->path, progress);
            return true;
        },
        [](bool) {});
}

void Storage::findRecoverable() {
    housekeeping_.runLatest(
        Text::tr("Looking for unsaved work"),
        [](const Progress&) {
            for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.gamma"}, QDir::Files, QDir::Time)) {
                try {
                    const ProjectLock unused(file.filePath());
                    const QString name = readOrigin(file.filePath()).value("name").toString(Text::tr("a project"));
                    return std::pair(
                        file.filePath(),
                        Text::tr("The workbench did not close properly. Unsaved work on %1, from %2, can be recovered.")
                            .arg(name, QLocale().toString(file.lastModified(), QLocale::ShortFormat)));
                } catch (const FileError&) {  // a running window's
                    continue;
                }
            }
            return std::pair(QString(), QString());
        },
        [this](const std::pair<QString, QString>& found) {
            if (!found.first.isEmpty())
                Q_EMIT recoverable(found.first, found.second);
        });
}

void Storage::recover(const QString& file) {
    const auto work = [file, ownPath = path_, ownLock = lock_](const Progress& progress) {
        Opened result{.input = OpenedStudy{{openProject(file, progress).project}}};
        const QFileInfo home(readOrigin(file).value("path").toString());
        try {
            if (home.exists() && home.lastModified() > QFileInfo(file).lastModified())
                throw FileError(Text::tr("%1 has been saved since, so it is left as it is.").arg(home.filePath()));
            if (home.exists()) {
                result.lock = home == QFileInfo(ownPath) ? ownLock : std::make_shared<ProjectLock>(home.filePath());
                result.paths = {home.filePath()};
            }
        } catch (const FileError& error) {
            result.lockedOut = error.message();
        }
        return std::pair(std::move(result), std::make_shared<RecoveryFile>(file));
    };
    opening_.runLatest(Text::tr("Opening"), work, [this](std::pair<Opened, std::shared_ptr<RecoveryFile>> found) {
        take(std::move(found.first));
        document_.markSaved(-1);
        // The autosave is kept until the recovered work is saved or discarded.
        recovery_ = std::move(found.second);
        autosave();
    });
}

QString Storage::name() const {
    if (const std::optional<Receipt>& receipt = document_.receipt())
        return Text::tr("%1 (read-only)").arg(receipt->fileName);
    return path_.isEmpty() ? document_.project().data().events->layout().name : QFileInfo(path_).fileName();
}

void Storage::discardRecoverable(const QString& file) {
    housekeeping_.runLatest(
        Text::tr("Looking for unsaved work"), [file](const Progress&) { return discard(file); },
        [this](bool removed) {
            if (removed)
                findRecoverable();
        });
}

}  // namespace gw
