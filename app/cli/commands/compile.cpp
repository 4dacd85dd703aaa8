#include "base/files.h"
#include "cli/study.h"
#include "exhibits/formats/table_formats.h"
#include "project/project_file.h"

namespace gw::cli {
namespace {

QString flagFor(const Schema& schema) {
    return "--" + QString(schema.id).replace(u'_', u'-');
}

int compile(const Call& call) {
    limitThreads(call);
    QStringList read;
    for (const Schema& schema : sourceSchemas())
        if (call.has(flagFor(schema)))
            read.append(schema.id);
    std::vector<TableInput> tables;
    for (const QString& id : read)
        tables.push_back({sourcesAt(call.values(flagFor(schemaFor(id)))), mappingFor(call, id, read)});
    const Project project = projectFrom(importDataset(tables, terminalProgress()));
    const Dataset& data = project.data();
    notify(data.notices);
    const QString out = call.value("--out");
    if (out.endsWith(".gamma", Qt::CaseInsensitive)) {
        const ProjectLock lock(out);
        saveProject(project, out);
    } else {
        writeFile(out, eventsCsv(*data.events));
    }
    const Table misses = data.nearMisses.empty() ? Table() : makeSheet("records", project).tables.back();
    if (call.has("--json"))
        print(QJsonObject{{"events", static_cast<qint64>(data.events->events().size())},
                          {"notices", QJsonArray::fromStringList(data.notices)},
                          {"near_misses", rowsJson(misses)}});
    else if (!misses.rows.empty())
        printTables({misses});
    return 0;
}

}  // namespace

Command compileCommand() {
    std::vector<Option> options;
    for (const Schema& schema : sourceSchemas())
        options.push_back({flagFor(schema), schema.help, Option::Takes::Several, options.size() < 3});
    options.insert(options.end(),
                   {{.name = "--out",
                     .help = Text::tr("The events CSV to write, or a .gamma project, which also keeps prices"),
                     .required = true},
                    jsonOption(),
                    threadsOption()});
    std::ranges::move(importOptions(), std::back_inserter(options));
    return {"compile", Text::tr("Join dividends, prices and an index into an events table"), options, compile};
}

}  // namespace gw::cli
