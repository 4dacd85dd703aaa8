#pragma once

#include <QByteArray>
#include <QStringList>

#include <map>
#include <memory>

class QIODevice;

namespace gw {

/// The parts of a zip archive, by path.
using Archive = std::map<QString, QByteArray>;

/// The same bytes for the same parts, whenever it is written.
[[nodiscard]] QByteArray zipped(const Archive& parts);

/// Reads a zip archive within the import limits. Throws FileError, calling the archive `name`.
class ZipReader {
public:
    ZipReader(QIODevice& device, QString name);

    [[nodiscard]] const QStringList& paths() const { return paths_; }

    /// Hands over a part in blocks until `take` returns false. A part read to its end has its checksum verified.
    void stream(const QString& path, const std::function<bool(const QByteArray&)>& take);

    /// For parts small enough to hold in memory.
    [[nodiscard]] QByteArray read(const QString& path);

private:
    [[noreturn]] void refuse() const;

    QString name_;
    qint64 packedBytes_;
    std::unique_ptr<void, int (*)(void*)> zip_;
    QStringList paths_;
};

}  // namespace gw
