#pragma once

#include <QByteArray>
#include <QString>
#include <QStringList>

#include <map>

class QJsonObject;

namespace gw {

/// Reads a whole file. Throws FileError, with the system's reason.
[[nodiscard]] QByteArray readFile(const QString& path);

/// Reads a file that holds a JSON object. Throws FileError, with the line of a syntax error.
[[nodiscard]] QJsonObject readJsonFile(const QString& path);

/// Replaces the file in one step, so that a failure (FileError) leaves whatever was there.
void writeFile(const QString& path, const QByteArray& contents);

/// Puts all of `files` in a folder, by their paths within it, and takes away the `obsolete` ones. They are written
/// apart and then swapped in, and a failure (FileError) puts back whatever was there.
void replaceFiles(const QString& folder, const std::map<QString, QByteArray>& files, const QStringList& obsolete);

}  // namespace gw
