#include "base/error.h"
#include "base/files.h"
#include "cli/study.h"
#include "events/source_keys.h"
#include "exhibit/table_formats.h"
#include "project/project_file.h"

#include <algorithm>

namespace gw::cli {
namespace {

QString flagFor(const Schema& schema) {
    return schema.id == tableId::firmTable ? "--firms" : "--" + QString(schema.id).replace(u'_', u'-');
}

void refuseIdleSharedOptions(const std::vector<TableInput>& tables, const Dataset& data) {
    for (const TableInput& table : tables)
        for (const QString& key : table.mapping.sharedKeys)
            if (std::ranges::none_of(data.mappings, [&](const Mapping& used) { return used.options.contains(key); }))
                throw FileError(Text::tr("The option %1 cannot apply to any of these tables.").arg(key));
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
    const QString out = call.value("--out");
    const bool savesProject = out.endsWith(".gamma", Qt::CaseInsensitive);
    Project project = projectFrom(
        importDataset(tables, terminalProgress(), nullptr, savesProject ? Fingerprints::Taken : Fingerprints::Skipped));
    refuseIdleSharedOptions(tables, project.data());
    applyRemedies(project, call);
    const std::vector<CheckResult> checks = runAndAccept(project, call);
    const Dataset& data = project.data();
    QStringList notices = data.notices;
    for (const CheckResult& check : checks)
        if (check.outcome.level == Level::Note)
            notices.append(Text::tr("Data note (%1). %2").arg(check.id, check.outcome.message));
    notices += openWarnings(checks);
    notify(notices);
    if (savesProject) {
        const ProjectLock lock(out);
        saveProject(project, out);
    } else {
        writeFile(out, eventsCsv(*data.events));
    }
    const Table misses = data.nearMisses.empty() ? Table() : makeSheet(page::records(), project).table("near_misses");
    if (call.has("--json"))
        print(QJsonObject{{"events", static_cast<qint64>(data.events->events().size())},
                          {"notices", QJsonArray::fromStringList(notices)},
                          {"checks", checksJson(checks)},
                          {"near_misses", rowsJson(misses)}});
    else if (!misses.rows.empty())
        printTables({misses});
    return 0;
}

}  // namespace

Command compileCommand() {
    constexpr std::size_t requiredTables = 3;  // dividends, prices and the index come first
    std::vector<Option> options;
    for (const Schema& schema : sourceSchemas())
        options.push_back({flagFor(schema), schema.help, Option::Takes::Several, options.size() < requiredTables});
    options.insert(options.end(),
                   {{.name = "--out",
                     .help = Text::tr("The events CSV to write, or a .gamma project, which also keeps the market data"),
                     .required = true},
                    jsonOption(),
                    threadsOption()});
    std::ranges::move(checkOptions(), std::back_inserter(options));
    std::ranges::move(importOptions(), std::back_inserter(options));
    return {"compile", Text::tr("Join dividends, prices and an index into an events table"), options, compile};
}

}  // namespace gw::cli
