#include "project/database.h"

#include "base/error.h"
#include "base/sha256.h"
#include "base/text.h"
#include "table/limits.h"

#include <QMetaType>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>

#include <atomic>
#include <optional>
#include <string>

namespace gw {
namespace {

QString quoted(QString identifier) {
    return u'"' + identifier.replace(u'"', "\"\"") + u'"';
}

Cell cellFrom(const QVariant& value) {
    if (value.isNull())
        return {};
    if (value.typeId() == QMetaType::QByteArray)  // as checksums see a blob
        return sha256(value.toByteArray());
    return value.typeId() == QMetaType::QString ? cellOf(value.toString()) : cellOf(value.toDouble());
}

/// The code for a cell's type in a table's checksum. Saved checksums depend on these codes, so they never change.
int checksumTypeCode(const Cell& cell) {
    if (std::holds_alternative<double>(cell))
        return 1;
    if (std::holds_alternative<QString>(cell))
        return 2;
    return std::holds_alternative<QDate>(cell) ? 3 : 0;
}

/// Appends "type:length:text".
void appendForChecksum(std::string& row, const Cell& cell) {
    const QByteArray text = exactText(cell).toUtf8();
    row.append(std::to_string(checksumTypeCode(cell)))
        .append(1, ':')
        .append(std::to_string(text.size()))
        .append(1, ':');
    row.append(text.constData(), static_cast<std::size_t>(text.size()));
}

}  // namespace

struct Database::Connection {
    Connection() {
        static std::atomic<int> count = 0;
        id = QStringLiteral("gamma-%1").arg(++count);
        database = QSqlDatabase::addDatabase("QSQLITE", id);
    }
    ~Connection() {
        database = {};
        QSqlDatabase::removeDatabase(id);
    }
    Q_DISABLE_COPY_MOVE(Connection)

    void check(bool done, const QSqlError& error) const {
        if (!done)
            throw FileError((readOnly ? Text::tr("%1 is damaged and cannot be opened (%2). Use an earlier copy.")
                                      : Text::tr("%1 cannot be written: %2. Nothing there has changed."))
                                .arg(name, error.text()));
    }

    void each(const QString& sql, const Progress& progress, const std::function<void(const QSqlQuery&)>& take) const {
        QSqlQuery query(database);
        query.setForwardOnly(true);
        const bool done = query.exec(sql);
        check(done, query.lastError());
        for (; query.next(); progress.checkpoint())
            take(query);
        check(!query.lastError().isValid(), query.lastError());
    }

    QString id;
    QString name;
    bool readOnly = false;
    QSqlDatabase database;
};

Database::Database(const QString& path, QString name, bool readOnly, const Progress& progress)
    : connection_(std::make_unique<Connection>()), progress_(&progress) {
    connection_->name = std::move(name);
    connection_->readOnly = readOnly;
    connection_->database.setDatabaseName(path);
    connection_->database.setConnectOptions(readOnly ? "QSQLITE_OPEN_READONLY" : "");
    const bool opened = connection_->database.open();
    connection_->check(opened, connection_->database.lastError());
    run("PRAGMA trusted_schema = OFF");
}

Database::~Database() = default;

Cell Database::run(const QString& sql) {
    std::optional<Cell> first;
    connection_->each(sql, *progress_,
                      [&](const QSqlQuery& query) { first = first.value_or(cellFrom(query.value(0))); });
    return first.value_or(Cell());
}

void Database::write(const QString& table, const QStringList& columns,
                     const std::function<void(const std::function<void(const Values&)>&)>& fill) {
    QStringList definitions;
    for (const QString& column : columns)
        definitions.append(quoted(column.section(u' ', 0, 0)) + u' ' + column.section(u' ', 1));
    run("CREATE TABLE " + quoted(table) + " (" + definitions.join(", ") + u')');
    QSqlQuery insert(connection_->database);
    const bool prepared = insert.prepare("INSERT INTO " + quoted(table) + " VALUES (" +
                                         QStringList(columns.size(), "?").join(u',') + u')');
    connection_->check(prepared, insert.lastError());
    fill([&](const Values& values) {
        progress_->checkpoint();
        for (int i = 0; i < std::ssize(values); ++i) {
            const auto* number = std::get_if<double>(&values[i]);
            const QVariant text = number != nullptr || isEmpty(values[i]) ? QVariant() : QVariant(exactText(values[i]));
            insert.bindValue(i, number != nullptr ? QVariant(*number) : text);
        }
        if (!insert.exec())
            connection_->check(/*done=*/false, insert.lastError());
    });
}

void Database::read(const QString& table, const QStringList& columns, const std::function<void(const Values&)>& take) {
    QStringList names;
    for (const QString& column : columns)
        names.append(quoted(table) + u'.' + quoted(column.section(u' ', 0, 0)));
    Values values(columns.size());
    connection_->each("SELECT " + names.join(u',') + " FROM " + quoted(table) + " ORDER BY rowid", *progress_,
                      [&](const QSqlQuery& query) {
                          for (int i = 0; i < std::ssize(values); ++i)
                              values[i] = cellFrom(query.value(i));
                          take(values);
                      });
}

void Database::writeBlobs(const QString& table,
                          const std::function<void(const std::function<void(const Blob&)>&)>& fill) {
    run("CREATE TABLE " + quoted(table) + " (kind TEXT, name TEXT, data BLOB)");
    QSqlQuery insert(connection_->database);
    const bool prepared = insert.prepare("INSERT INTO " + quoted(table) + " VALUES (?,?,?)");
    connection_->check(prepared, insert.lastError());
    fill([&](const Blob& blob) {
        progress_->checkpoint();
        insert.bindValue(0, blob.kind);
        insert.bindValue(1, blob.name);
        insert.bindValue(2, blob.bytes);
        if (!insert.exec())
            connection_->check(/*done=*/false, insert.lastError());
    });
}

void Database::readBlobs(const QString& table, const std::function<void(const Blob&)>& take) {
    connection_->each("SELECT kind, name, data FROM " + quoted(table) + " ORDER BY rowid", *progress_,
                      [&](const QSqlQuery& query) {
                          take({query.value(0).toString(), query.value(1).toString(), query.value(2).toByteArray()});
                      });
}

std::map<QString, QString> Database::checksums(const QString& except) {
    std::map<QString, QString> sums;
    connection_->each("SELECT name FROM sqlite_master WHERE type = 'table'", *progress_,
                      [&](const QSqlQuery& query) { sums[query.value(0).toString()]; });
    sums.erase(except);
    for (auto& [table, sum] : sums) {
        QStringList columns;
        const QSqlRecord record = connection_->database.record(table);
        for (int i = 0; i < record.count(); ++i)
            columns.append(record.fieldName(i));
        Sha256 hash;
        hash.add(columns.join(u',').toUtf8());
        std::string row;
        read(table, columns, [&](const Values& values) {
            row.clear();
            for (const Cell& cell : values)
                appendForChecksum(row, cell);
            hash.add(QByteArray::fromRawData(row.data(), std::ssize(row)));
        });
        sum = hash.finish();
    }
    return sums;
}

}  // namespace gw
