#include "base/files.h"

#include "base/error.h"
#include "base/text.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSaveFile>
#include <QTemporaryDir>

namespace gw {

QByteArray readFile(const QString& path) {
    QFile file(path);
    QByteArray contents = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFile::NoError)
        throw FileError(Text::tr("%1 cannot be read: %2.").arg(path, file.errorString()));
    return contents;
}

QJsonObject readJsonFile(const QString& path) {
    const QByteArray bytes = readFile(path);
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (!document.isObject())
        throw FileError(Text::tr("%1, line %2: this is not a JSON object (%3).")
                            .arg(path, QString::number(bytes.left(error.offset).count('\n') + 1), error.errorString()));
    return document.object();
}

void writeFile(const QString& path, const QByteArray& contents) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size() || !file.flush() || !file.commit())
        throw FileError(Text::tr("%1 cannot be written: %2. Nothing there has changed.").arg(path, file.errorString()));
}

void replaceFiles(const QString& folder, const std::map<QString, QByteArray>& files, const QStringList& obsolete) {
    const QDir target(folder);
    QTemporaryDir staging(target.mkpath(".") ? target.filePath(".staging-XXXXXX") : target.filePath("absent/XXXXXX"));
    if (!staging.isValid())
        throw FileError(Text::tr("The folder %1 cannot be written to. Choose another.").arg(folder));
    const auto refusal = [&](const QString& path, const QString& cause) {
        return FileError(
            Text::tr("%1 cannot be written: %2. Nothing there has changed.").arg(target.filePath(path), cause));
    };
    struct Move {
        QString from;
        QString to;
        QString path;
    };
    std::vector<Move> moves;
    const auto setAside = [&](const QString& path) {
        const QFileInfo old(target.filePath(path));
        if (old.isDir())
            throw refusal(path, Text::tr("a folder has that name"));
        if (old.exists() || old.isSymLink())
            moves.push_back({old.filePath(),
                             staging.filePath("old-" + QString::number(moves.size()) + u'-' + old.fileName()), path});
    };
    for (const QString& path : obsolete)
        if (!files.contains(path))
            setAside(path);
    for (const auto& [path, contents] : files) {
        setAside(path);
        QFile file(staging.filePath("new-" + QString::number(moves.size())));
        if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size() || !file.flush())
            throw refusal(path, file.errorString());
        moves.push_back({file.fileName(), target.filePath(path), path});
    }
    const auto move = [](const QString& from, const QString& to) {
        std::error_code error;
        QDir().mkpath(QFileInfo(to).path());
        std::filesystem::rename(QFile(from).filesystemFileName(), QFile(to).filesystemFileName(), error);
        return error;
    };
    for (auto next = moves.begin(); next != moves.end(); ++next) {
        const std::error_code error = move(next->from, next->to);
        if (!error)
            continue;
        for (auto done = std::make_reverse_iterator(next); done != moves.rend(); ++done)
            if (move(done->to, done->from))
                staging.setAutoRemove(false);
        if (!staging.autoRemove())
            throw FileError(
                Text::tr("%1 cannot be written, and some earlier files could not be put back. They are in %2.")
                    .arg(target.filePath(next->path), staging.path()));
        throw refusal(next->path, QString::fromLocal8Bit(error.message()));
    }
}

}  // namespace gw
