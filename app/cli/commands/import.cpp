#include "base/files.h"
#include "cli/study.h"
#include "events/source_keys.h"
#include "import/table_reader.h"
#include "table/csv_writer.h"

#include <QJsonArray>

namespace gw::cli {
namespace {

constexpr int previewRowCount = 10;
constexpr qsizetype previewCellWidth = 30;

int preview(const TableInput& input, bool asJson) {
    const Survey survey(input, terminalProgress());
    const Layout& layout = survey.lead();
    Table table{.title = input.sources.front().name()};
    for (const QString& heading : layout.headings)
        table.columns.push_back({heading, heading.left(previewCellWidth)});
    for (const PreviewRow& row : layout.preview) {
        if (row.number <= layout.headerRow || std::ssize(table.rows) == previewRowCount)
            continue;
        table.add({});
        for (qsizetype c = 0; c < layout.headings.size(); ++c)
            table.rows.back().cells.push_back(cellOf(row.cells.value(c).left(previewCellWidth)));
    }
    if (asJson) {
        QJsonArray rows;
        for (const PreviewRow& row : layout.preview)
            if (row.number > layout.headerRow && rows.size() < previewRowCount)
                rows.append(QJsonArray::fromStringList(row.cells));
        QJsonArray questions;
        for (const Question& question : survey.questions)
            questions.append(QJsonObject{{"option", question.option}, {"text", question.text}});
        print(QJsonObject{{"headings", QJsonArray::fromStringList(layout.headings)},
                          {"rows", rows},
                          {"mapping", survey.resolved.toJson()},
                          {"questions", questions},
                          {"notices", QJsonArray::fromStringList(survey.notices)}});
        return 0;
    }
    notify(survey.notices);
    for (const auto& [key, value] : survey.resolved.options)
        table.note += key + u'=' + value + u'\n';
    for (const Question& question : survey.questions)
        table.note += question.text + u'\n';
    printTables({table});
    return 0;
}

int importFiles(const Call& call) {
    const QString table = schemaFor(call.has("--table") ? call.value("--table") : tableId::events).id;
    const TableInput input{sourcesAt(call.values("FILE")), mappingFor(call, table, {table})};
    if (call.has("--preview"))
        return preview(input, call.has("--json"));
    CsvWriter csv;
    QStringList keys;
    for (const InputColumn& column : input.mapping.schema().columns)
        keys.append(column.key);
    csv.addRow(keys);
    const bool writing = call.has("--out");
    const ImportReport report = importTable(
        input,
        [&](const Record& record) {
            if (writing)
                csv.addRow(record.values);
        },
        terminalProgress());
    notify(report.notices);
    if (writing)
        call.value("--out") == "-" ? print(QString::fromUtf8(csv.bytes()))
                                   : writeFile(call.value("--out"), csv.bytes());
    if (call.has("--save-mapping"))
        saveMapping(report.mapping, call.value("--save-mapping"));
    if (call.has("--json"))
        print(QJsonObject{{"rows_read", static_cast<qint64>(report.rowsRead)},
                          {"rows_kept", static_cast<qint64>(report.rowsKept)},
                          {"rows_reported", static_cast<qint64>(report.badRows + report.notes)},
                          {"mapping", report.mapping.toJson()},
                          {"notices", QJsonArray::fromStringList(report.notices)}});
    else if (!writing)
        print(report.tally() + u'\n');
    return 0;
}

}  // namespace

Command importCommand() {
    std::vector<Option> options{
        {"FILE", Text::tr("The files or folders that make one table"), Option::Takes::Several, /*required=*/true},
        {"--table", Text::tr("Which table they are: events, unless you name another")},
        {"--preview", Text::tr("Show the first rows and every guess, and read no further"), Option::Takes::Nothing},
        {"--out", Text::tr("Write the standard columns as clean CSV; - for standard output")},
        {"--save-mapping", Text::tr("Save how the files were read, for --mapping")},
        jsonOption()};
    std::ranges::move(importOptions(), std::back_inserter(options));
    return {"import", Text::tr("Check how one table's files are read"), options, importFiles};
}

}  // namespace gw::cli
