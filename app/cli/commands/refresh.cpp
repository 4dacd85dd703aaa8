#include "cli/command.h"
#include "exhibit/table_formats.h"
#include "import/reread.h"
#include "project/data_change.h"
#include "project/locks.h"
#include "project/project_file.h"

#include <QJsonArray>

namespace gw::cli {
namespace {

int refresh(const Call& call) {
    limitThreads(call);
    Project project = openProject(call.value("PROJECT"), terminalProgress()).project;
    const Rereading now = rereadSources(project.data(), terminalProgress());
    QJsonObject json{{"changed", now.data != nullptr}, {"files", QJsonArray::fromStringList(now.files)}};
    QStringList summary = now.files + QStringList{Text::tr("No source file has changed.")};
    std::vector<Table> tables;
    if (now.data) {
        const DataChange change(project, now.data, now.files, terminalProgress());
        notify(now.data->notices);
        summary = change.summary;
        json["added"] = static_cast<qint64>(change.added);
        json["removed"] = static_cast<qint64>(change.removed);
        json["altered"] = static_cast<qint64>(change.altered);
        for (const Table& table : {change.results, change.unmatched, change.events}) {
            json[table.id] = rowsJson(table);
            if (!table.rows.empty())
                tables.push_back(table);
        }
        const Project before = project;
        project.replaceData(now.data);
        summary += logLockedMoves(before, project, terminalProgress());
    }
    json["summary"] = QJsonArray::fromStringList(summary);
    if (call.has("--out")) {
        const ProjectLock lock(call.value("--out"));
        saveProject(project, call.value("--out"), terminalProgress());
    } else if (now.data) {
        notify({Text::tr("Nothing was saved. To accept the changes, give --out.")});
    }
    if (call.has("--json")) {
        print(json);
    } else {
        print(printable(summary.join(u'\n')) + (tables.empty() ? "\n" : "\n\n"));
        printTables(tables);
    }
    return 0;
}

}  // namespace

Command refreshCommand() {
    return {"refresh",
            Text::tr("Read a project's source files again, and show what would change"),
            {{.name = "PROJECT", .help = Text::tr("A .gamma file"), .required = true},
             {"--out", Text::tr("Accept the changes, and save the project here")},
             jsonOption(),
             threadsOption()},
            refresh};
}

}  // namespace gw::cli
