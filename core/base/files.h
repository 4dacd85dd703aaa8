#pragma once

#include <QByteArray>
#include <QString>

class QJsonObject;

namespace gw {

/// Throws FileError, with the system's reason.
[[nodiscard]] QByteArray readFile(const QString& path);

/// Throws FileError, with the line of a syntax error.
[[nodiscard]] QJsonObject readJsonFile(const QString& path);

/// Replaces the file in one step, so that a failure (FileError) leaves whatever was there.
void writeFile(const QString& path, const QByteArray& contents);

/// Moves a finished file over another on the same disk, in one step. Throws FileError.
void replaceFile(const QString& from, const QString& to);

}  // namespace gw
