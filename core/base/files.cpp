#include "base/files.h"

#include "base/error.h"
#include "base/text.h"

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSaveFile>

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

void replaceFile(const QString& from, const QString& to) {
    std::error_code error;
    std::filesystem::rename(QFile(from).filesystemFileName(), QFile(to).filesystemFileName(), error);
    if (error)
        throw FileError(Text::tr("%1 cannot be written: %2. Nothing there has changed.")
                            .arg(to, QString::fromLocal8Bit(error.message())));
}

}  // namespace gw
