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

/// Reads a zip archive within the import limits, which hold for the whole archive as well as for each part. Throws
/// FileError, calling the archive `name`.
class ZipReader {
public:
    ZipReader(QIODevice& device, QString name);

    [[nodiscard]] const QStringList& paths() const { return paths_; }
    /// The size of all the parts together, as the archive declares it.
    [[nodiscard]] qint64 unpackedBytes() const { return unpackedBytes_; }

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
    qint64 unpackedBytes_ = 0;
    /// Where each part lies in the directory, by its path and by that in lower case. Minizip would search from the
    /// start each time.
    std::map<QString, std::pair<quint64, quint64>> places_;
};

}  // namespace gw
