#include "base/error.h"
#include "base/text.h"
#include "table/file_format.h"
#include "table/limits.h"
#include "table/text_stream.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace gw {
namespace {

[[noreturn]] void refuseShape(const Source& source) {
    throw FileError(Text::tr("%1 is JSON, but not a list of records such as [{\"ticker\": \"BHP\", …}, …]. Save its "
                             "table in that form, or as CSV.")
                        .arg(source.name()));
}

QByteArray wholeText(const Reading& reading) {
    TextStream stream(reading);
    std::string text;
    while (stream.appendTo(text))
        if (std::ssize(text) > limits::jsonBytes)
            throw FileError(Text::tr("%1 is larger than the limit of %2 MiB for JSON. Save it as CSV.")
                                .arg(reading.source.name(), QString::number(limits::jsonBytes >> 20)));
    return isUtf8(text) ? QByteArray::fromStdString(text) : decodeText(text).toUtf8();
}

/// Python writes a missing number as NaN, which is not JSON.
QByteArray withNullForNaN(const QByteArray& text) {
    if (!text.contains("NaN"))
        return text;
    QByteArray plain;
    bool quoted = false;
    for (qsizetype at = 0; at < text.size();) {
        const bool isMissing = !quoted && QByteArrayView(text).sliced(at).startsWith("NaN");
        const qsizetype length = quoted && text[at] == '\\' ? 2 : 1;
        quoted = quoted != (text[at] == '"');
        plain += isMissing ? QByteArray("null") : text.mid(at, length);
        at += isMissing ? 3 : length;
    }
    return plain;
}

bool holdsRecords(const QJsonValue& value) {
    return value.isArray() && value.toArray().at(0).isObject();
}

/// The file's array, the one array of records inside its object, or its lines if each is a record.
QJsonArray recordsIn(const QByteArray& text, const Source& source) {
    QJsonParseError error;
    QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error == QJsonParseError::GarbageAtEnd) {
        QByteArrayList lines = text.split('\n');
        lines.removeIf([](const QByteArray& line) { return line.trimmed().isEmpty(); });
        document = QJsonDocument::fromJson('[' + lines.join(',') + ']');
    }
    if (document.isNull())
        throw FileError(
            Text::tr("%1, line %2: the JSON is damaged or incomplete (%3).")
                .arg(source.name(), QString::number(text.left(error.offset).count('\n') + 1), error.errorString()));
    if (document.isArray())
        return document.array();
    const QJsonObject whole = document.object();
    QStringList lists = whole.keys();
    lists.removeIf([&](const QString& key) { return !holdsRecords(whole[key]); });
    if (lists.size() != 1)
        refuseShape(source);
    return whole[lists.front()].toArray();
}

void setValue(RowBuilder& row, std::size_t column, const QJsonValue& value) {
    if (value.isDouble())
        row.setNumber(column, value.toDouble());
    else if (value.isString())
        row.setText(column, value.toString().toStdString());
    else if (value.isBool())
        row.setText(column, value.toBool() ? "TRUE" : "FALSE");
    else if (!value.isNull())  // shown as it is, so that it cannot pass for a missing value
        row.setText(column, QJsonDocument::fromVariant(value.toVariant()).toJson(QJsonDocument::Compact).toStdString());
}

/// The first row has every key that any record has, so record n is row n + 1.
TableFormat readJson(const Reading& reading) {
    const QJsonArray records = recordsIn(withNullForNaN(wholeText(reading)), reading.source);
    RowBuilder row(reading);
    row.start(1);
    std::map<QString, std::size_t> columns;
    for (const auto record : records) {
        reading.progress.checkpoint();
        if (!record.isObject())
            refuseShape(reading.source);
        for (const QString& key : record.toObject().keys())
            if (columns.try_emplace(key, columns.size()).second)
                row.setText(columns.at(key), key.toStdString());
    }
    for (qsizetype i = 0; row.finish() && i < records.size(); ++i) {
        row.start(i + 2);
        const QJsonObject record = records[i].toObject();
        for (auto field = record.begin(); field != record.end(); ++field)
            setValue(row, columns.at(field.key()), field.value());
    }
    return {.encoding = "UTF-8"};
}

bool isJson(QIODevice& device) {
    static const QRegularExpression opening(R"(^(\[\s*)?\{\s*"[^"]*"\s*:|^\[\s*(\[\s*["\d\[{-]|\]$))");
    return QString::fromLatin1(openingText(device)).contains(opening);
}

}  // namespace

FileFormat jsonFormat() {
    return {.name = "JSON",
            .suffixes = {"json", "jsonl"},
            .recognises = isJson,
            .read = readJson,
            .hasSharedSuffixes = true};
}

}  // namespace gw
