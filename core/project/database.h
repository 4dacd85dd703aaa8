#pragma once

#include "base/cell.h"
#include "stats/progress.h"

#include <QStringList>

#include <functional>
#include <map>
#include <memory>
#include <vector>

namespace gw {

/// One SQLite file, for use on one thread. Values are always bound, never spliced into SQL. Throws FileError.
class Database {
public:
    using Values = std::vector<Cell>;

    /// `name` is what error messages call the file.
    Database(const QString& path, QString name, bool readOnly, const Progress& progress);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// Runs a statement and returns its first value, if it has one.
    Cell run(const QString& sql);

    /// Creates a table from definitions such as "name TEXT", and fills it with whatever `fill` adds.
    void write(const QString& table, const QStringList& columns,
               const std::function<void(const std::function<void(const Values&)>&)>& fill);

    /// Visits each row in the order written. Dates come back as text.
    void read(const QString& table, const QStringList& columns, const std::function<void(const Values&)>& take);

    /// A row of a table whose columns are `kind`, `name` and `data`.
    struct Blob {
        QString kind;
        QString name;
        QByteArray bytes;
    };
    void writeBlobs(const QString& table, const std::function<void(const std::function<void(const Blob&)>&)>& fill);
    void readBlobs(const QString& table, const std::function<void(const Blob&)>& take);

    /// SHA-256 of the contents of every table but `except`.
    [[nodiscard]] std::map<QString, QString> checksums(const QString& except);

private:
    struct Connection;

    std::unique_ptr<Connection> connection_;
    const Progress* progress_;
};

}  // namespace gw
