#include "dropoff/rules/manual.h"
#include "pages/catalogue.h"

namespace gw {
namespace {

Sheet recordsSheet(const SheetRequest& request) {
    const Project& project = request.project;
    Table audit{.id = "audit",
                .title = Text::tr("Audit log"),
                .note = Text::tr("Undoing a step adds to the log and erases nothing."),
                .columns = {{"time", Text::tr("Time (UTC)")},
                            {.key = "action", .heading = Text::tr("Action"), .names = AuditEntry::actions()},
                            {"subject", Text::tr("Subject")},
                            {"reason", Text::tr("Reason")}}};
    for (const AuditEntry& entry : project.audit)
        audit.add(
            {entry.time.toString("yyyy-MM-dd HH:mm:ss"), entry.action, cellOf(entry.subject), cellOf(entry.reason)});

    Table sources{.id = "sources",
                  .title = Text::tr("Data sources"),
                  .note = project.data().notices.join(u' '),
                  .columns = {{"table", Text::tr("Table")},
                              {"file", Text::tr("File")},
                              {"bytes", Text::tr("Bytes"), 0},
                              {"sha256", QStringLiteral("SHA-256")}}};
    for (const SourceRecord& source : project.data().sources)
        sources.add({schemaFor(source.table).label, source.name, static_cast<double>(source.bytes), source.sha256});

    Table findings{.id = "findings",
                   .title = Text::tr("Corrections and exclusions"),
                   .columns = {{"subject", Text::tr("Event or firm")},
                               {"change", Text::tr("Finding")},
                               {"reason", Text::tr("Reason")}}};
    for (const Correction& correction : project.corrections())
        findings.add({correction.subject(), correction.change(), correction.reason});
    for (const Exclusion& exclusion : exclusionsOf(project.scenario()))
        findings.add({exclusion.subject(), Text::tr("excluded"), exclusion.reason});
    if (!project.scenario()[key::applyCorrections] || !project.scenario()[key::applyExclusions])
        findings.note =
            Text::tr("This scenario switches off the corrections or the exclusions, so not all of these were applied.");

    Sheet sheet{.tables = {std::move(audit), std::move(sources), std::move(findings)}};
    Table misses{.id = "near_misses",
                 .title = Text::tr("Vendors' near misses"),
                 .note = Text::tr("Rows that are probably one dividend, and the column in which they differ."),
                 .columns = {{"ticker", Text::tr("Ticker")},
                             {"ex_date", Text::tr("Ex-date")},
                             {"column", Text::tr("Column")},
                             {"first", Text::tr("First vendor")},
                             {"second", Text::tr("Second vendor")}}};
    for (const NearMiss& miss : project.data().nearMisses)
        misses.add({miss.ticker, cellOf(miss.exDate), miss.column, cellOf(miss.first), cellOf(miss.second)});
    if (!misses.rows.empty())
        sheet.tables.push_back(std::move(misses));
    return sheet;
}

}  // namespace

const PageKind& page::records() {
    static const PageKind declared{
        .id = "records",
        .title = Text::tr("Audit log"),
        .question = Text::tr("What was done, and why?"),
        .help = Text::tr("Every import, correction, exclusion and export, and the files behind the data"),
        .reads = {.records = true},
        .command = std::vector<PageKind::Flag>{},
        .ignoresSample = true,
        .make = recordsSheet};
    return declared;
}

}  // namespace gw
