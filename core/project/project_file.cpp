#include "project/project_file.h"

#include "base/error.h"
#include "base/files.h"
#include "base/parallel.h"
#include "base/text.h"

#include <QFileInfo>
#include <QLockFile>
#include <QTemporaryDir>

#include <optional>

namespace gw {
namespace {

constexpr int applicationId = 0x47414D41;  // "GAMA"
constexpr const char* checksumTable = "checksums";

QStringList checksumColumns() {
    return {"table TEXT", "sha256 TEXT"};
}

QString scratchFile(const QTemporaryDir& folder, const QString& path) {
    if (!folder.isValid())
        throw FileError(
            Text::tr("%1 cannot be written: %2. Nothing there has changed.").arg(path, folder.errorString()));
    return folder.filePath("project");
}

using FormatVersion = std::size_t;

FileError brokenStructure(const QString& path) {
    return FileError{Text::tr("%1 is damaged and cannot be opened (%2). Use an earlier copy.")
                         .arg(path, Text::tr("its structure is broken"))};
}

/// The quick checks: that the file is a whole project, of a format that can be read. Throws FileError.
FormatVersion checkFormat(Database& database, const QString& path, FormatVersion newest) {
    if (numberOf(database.run("PRAGMA application_id")) != applicationId)
        throw FileError(Text::tr("%1 is not a Gamma Workbench project.").arg(path));
    const double version = numberOf(database.run("PRAGMA user_version"));
    if (version > static_cast<double>(newest))
        throw FileError(Text::tr("%1 is in project format %2, saved by Gamma Workbench %3. This is version %4, which "
                                 "reads formats up to %5. Install the newer version.")
                            .arg(path, exactNumber(version),
                                 exactText(database.run("SELECT value FROM meta WHERE key = 'program_version'")),
                                 GAMMA_VERSION, QString::number(newest)));
    const double bytes = numberOf(database.run("PRAGMA page_count")) * numberOf(database.run("PRAGMA page_size"));
    if (version < 1 || bytes != static_cast<double>(QFileInfo(path).size()) ||
        numberOf(database.run("SELECT count(*) FROM sqlite_master WHERE type IN ('view', 'trigger')")) != 0)
        throw brokenStructure(path);
    return static_cast<FormatVersion>(version);
}

void checkContents(Database& database, const QString& path) {
    if (exactText(database.run("PRAGMA quick_check")) != "ok")
        throw brokenStructure(path);
    std::map<QString, QString> stored;
    database.read(checksumTable, checksumColumns(),
                  [&](const Database::Values& row) { stored[exactText(row[0])] = exactText(row[1]); });
    std::map<QString, QString> actual = database.checksums(checksumTable);
    for (const std::map<QString, QString>& side : {stored, actual})
        for (const auto& [table, sum] : side)
            if (stored[table] != actual[table])
                throw FileError(Text::tr("%1 has been altered or damaged since it was saved: its table \"%2\" does not "
                                         "match its checksum. Use an earlier copy.")
                                    .arg(path, table));
}

SavedProject readProject(Database& database, const QString& path, const Progress& progress) {
    try {
        return readTables(database, QFileInfo(path).absoluteDir(), progress);
    } catch (const SettingError& error) {
        throw FileError(
            Text::tr("%1 holds something that this version does not know, so a newer one may have saved it. %2")
                .arg(path, error.message()));
    }
}

}  // namespace

const Migrations& migrations() {
    static const Migrations steps{
        {"ALTER TABLE sources ADD COLUMN path TEXT", "ALTER TABLE sources ADD COLUMN folder TEXT",
         "ALTER TABLE events ADD COLUMN listing_order INTEGER", "ALTER TABLE events ADD COLUMN declared REAL",
         "CREATE TABLE given_mappings (mapping TEXT)", "CREATE TABLE market (kind TEXT, name TEXT, data BLOB)",
         "CREATE TABLE acceptances (\"check\" TEXT, reason TEXT, count INTEGER, subjects TEXT)"},
        {"ALTER TABLE exhibits ADD COLUMN id TEXT", "ALTER TABLE exhibits ADD COLUMN headline TEXT",
         "UPDATE exhibits SET id = rowid, headline = '{}'", "INSERT INTO meta VALUES ('outline', '{}')"},
        // Format 4 saves a figure's marks by name, which earlier releases would misread. No statement is needed,
        // because `exhibitFromJson` also reads the numbers.
        QStringList(),
        {"CREATE TABLE page_edits (exhibit TEXT, edits TEXT, own_text TEXT)"},
        {"CREATE TABLE other_study (kind TEXT, name TEXT, data BLOB)"}};
    return steps;
}

void saveProject(const Project& project, const QString& path, const Progress& progress) {
    saveProject({project, headlineResults(project, progress)}, path, progress);
}

void saveProject(const SavedProject& saved, const QString& path, const Progress& progress) {
    const QTemporaryDir folder;
    const QString scratch = scratchFile(folder, path);
    {
        Database database(scratch, path, /*readOnly=*/false, progress);
        // The scratch file needs no journal: it is thrown away if anything fails.
        for (const QString& sql :
             {QStringLiteral("PRAGMA journal_mode = OFF"), QStringLiteral("PRAGMA synchronous = OFF"),
              QStringLiteral("PRAGMA application_id = %1").arg(applicationId),
              QStringLiteral("PRAGMA user_version = %1").arg(formatVersion()), QStringLiteral("BEGIN")})
            database.run(sql);
        writeTables(database, saved, QFileInfo(path).absoluteDir());
        const std::map<QString, QString> sums = database.checksums(checksumTable);
        database.write(checksumTable, checksumColumns(), [&](const auto& add) {
            for (const auto& [table, sum] : sums)
                add({table, sum});
        });
        database.run("COMMIT");
    }
    writeFile(path, readFile(scratch));
}

SavedProject openProject(const QString& path, const Progress& progress, const Migrations& steps) {
    if (!Source{.path = path}.open()->peek(16).startsWith("SQLite format 3"))
        throw FileError(Text::tr("%1 is damaged, or is not a Gamma Workbench project.").arg(path));
    Database database(path, path, /*readOnly=*/true, progress);
    const FormatVersion version = checkFormat(database, path, steps.size() + 1);
    // Checking takes about as long as reading, so the two run side by side. A failed check is the error that is shown.
    std::optional<SavedProject> saved;
    parallelFor(2, progress, [&](std::size_t job) {
        Database own(path, path, /*readOnly=*/true, progress);
        if (job == 0)
            checkContents(own, path);
        else if (std::ranges::all_of(std::span(steps).subspan(version - 1), &QStringList::isEmpty))
            saved = readProject(own, path, progress);
    });
    if (saved)
        return std::move(*saved);

    const QTemporaryDir folder;
    writeFile(scratchFile(folder, path), readFile(path));
    Database copy(scratchFile(folder, path), path, /*readOnly=*/false, progress);
    for (const QStringList& step : std::span(steps).subspan(version - 1))
        for (const QString& sql : step)
            copy.run(sql);
    return readProject(copy, path, progress);
}

bool isProjectFile(const QString& path) {
    QFile file(path);
    return path.endsWith(".gamma", Qt::CaseInsensitive) ||
           (QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.peek(16).startsWith("SQLite format 3"));
}

ProjectLock::ProjectLock(const QString& path) {
    const QFileInfo file(path);
    lock_ = std::make_unique<QLockFile>((file.exists() ? file.canonicalFilePath() : file.absoluteFilePath()) + ".lock");
    lock_->setStaleLockTime(0);  // only a dead process's lock is stale, however old
    if (lock_->tryLock() || lock_->error() != QLockFile::LockFailedError)
        return;
    // A process killed while it takes the lock leaves one that names nobody. A live holder's cannot be removed.
    QString host;
    const bool elsewhere = lock_->getLockInfo(nullptr, &host, nullptr) && host != QSysInfo::machineHostName();
    if (elsewhere)
        throw FileError(Text::tr("%1 is open on the computer %2, or was not closed properly there. Close it there, or "
                                 "save this work under another name. If nobody has it open, delete the lock file %3.")
                            .arg(path, host, lock_->fileName()));
    if (!lock_->removeStaleLockFile() || !lock_->tryLock())
        throw FileError(
            Text::tr("%1 is open in another window or program. Close it there, or save this work under another name.")
                .arg(path));
}

ProjectLock::~ProjectLock() = default;

}  // namespace gw
