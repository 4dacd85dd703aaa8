#include "project/project_tables.h"

#include "exhibit/exhibit_json.h"
#include "gamma/evidence.h"
#include "project/market_table.h"
#include "project/other_study.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace gw {
namespace {

using Values = Database::Values;

QStringList columnsOf(const QString& table) {
    static const std::map<QString, QString> tables{
        {"meta", "key TEXT,value TEXT"},
        {"sources", "table TEXT,name TEXT,sha256 TEXT,bytes INTEGER,path TEXT,folder TEXT"},
        {"mappings", "mapping TEXT"},
        {"given_mappings", "mapping TEXT"},
        {"acceptances", "check TEXT,reason TEXT,count INTEGER,subjects TEXT"},
        {"events",
         "ticker TEXT,ex_date TEXT,dividend REAL,franking_pct REAL,cum_price REAL,ex_price REAL,market_return REAL,"
         "volatility REAL,cum_excess_return REAL,cum_volume REAL,ex_volume REAL,market_cap REAL,index_market_cap REAL,"
         "tax_rate REAL,currency TEXT,security_type TEXT,dividend_type TEXT,capital_change INTEGER,announcement TEXT,"
         "source TEXT,listing_order INTEGER,declared REAL,extras TEXT"},
        {"prices", "ticker TEXT,date TEXT,close REAL,volume REAL"},
        {"near_misses", "ticker TEXT,ex_date TEXT,column TEXT,first TEXT,second TEXT"},
        {"corrections", "ticker TEXT,ex_date TEXT,dividend REAL,column TEXT,imported TEXT,value TEXT,reason TEXT"},
        {"scenarios", "name TEXT,settings TEXT,note TEXT,locked INTEGER"},
        {"results", "scenario TEXT,version TEXT,n INTEGER,cash REAL,theta REAL,package REAL,theta_error REAL"},

        {"exhibits",
         "sheet TEXT,content TEXT,edits TEXT,scenario TEXT,settings TEXT,data_digest TEXT,id TEXT,headline TEXT"},
        {"page_edits", "exhibit TEXT,edits TEXT,own_text TEXT"},
        {"audit", "time TEXT,action TEXT,subject TEXT,reason TEXT"}};
    return tables.at(table).split(u',');
}

template <class Json>
QString jsonText(const Json& json) {
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

QString listText(const QStringList& list) {
    return list.isEmpty() ? QString() : jsonText(QJsonArray::fromStringList(list));
}

QJsonDocument jsonIn(const Cell& cell) {
    return QJsonDocument::fromJson(exactText(cell).toUtf8());
}

QStringList listIn(const Cell& cell) {
    return isEmpty(cell) ? QStringList() : jsonIn(cell).toVariant().toStringList();
}

QDate dateIn(const Cell& cell) {
    return QDate::fromString(exactText(cell), Qt::ISODate);
}

/// The field behind each column of the events table but the last two.
std::vector<const Field*> eventFields() {
    std::vector<const Field*> fields;
    for (const QString& column : columnsOf("events"))
        fields.push_back(findField(column.section(u' ', 0, 0)));
    fields.resize(fields.size() - 2);
    return fields;
}

template <class Items, class ToRow>
void writeRows(Database& database, const QString& table, const Items& items, const ToRow& toRow) {
    database.write(table, columnsOf(table), [&](const auto& add) {
        for (const auto& item : items)
            add(toRow(item));
    });
}

template <class FromRow>
auto readRowsAs(Database& database, const QString& table, const FromRow& fromRow) {
    std::vector<decltype(fromRow(Values()))> items;
    database.read(table, columnsOf(table), [&](const Values& row) { items.push_back(fromRow(row)); });
    return items;
}

void writeData(Database& database, const Dataset& data) {
    writeRows(database, "sources", data.sources, [](const SourceRecord& s) {
        return Values{s.table, s.name, s.sha256, static_cast<double>(s.bytes), cellOf(s.path), cellOf(s.folder)};
    });
    const auto mappingRow = [](const Mapping& mapping) { return Values{jsonText(mapping.toJson())}; };
    writeRows(database, "mappings", data.mappings, mappingRow);
    writeRows(database, "given_mappings", data.givenMappings, mappingRow);
    writeMarket(database, data.asRead()->market());
    writeRows(database, "near_misses", data.nearMisses,
              [](const NearMiss& m) { return Values{m.ticker, cellOf(m.exDate), m.column, m.first, m.second}; });
    writeRows(database, "events", data.asRead()->events(), [fields = eventFields()](const Event& event) {
        Values row;
        for (const Field* field : fields)
            row.push_back(field->get(event));
        row.push_back(cellOf(event.declared));
        row.push_back(cellOf(listText(event.extras)));
        return row;
    });
    QStringList tickers = data.nearbyPrices.keys();
    tickers.sort();
    database.write("prices", columnsOf("prices"), [&](const auto& add) {
        for (const QString& ticker : tickers)
            for (const DailyPrice& price : seriesOf(data.nearbyPrices, ticker))
                add({ticker, price.date, cellOf(price.close), cellOf(price.volume)});
    });
}

SharedDataset readData(Database& database, std::map<QString, Cell>& meta, const QDir& folder,
                       const Progress& progress) {
    // If the project has moved, sources that moved with it count, and not those left behind.
    const auto located = [&, saved = QDir(exactText(meta["folder"]))](const Cell& cell) {
        const QString moved = QDir::cleanPath(folder.filePath(saved.relativeFilePath(exactText(cell))));
        return !isEmpty(cell) && saved != folder &&
                       (QFileInfo::exists(moved) || moved.contains(".zip/", Qt::CaseInsensitive))
                   ? moved
                   : exactText(cell);
    };
    Dataset data{.notices = listIn(meta["notices"]), .firmColumns = listIn(meta["firm_columns"])};
    data.sources = readRowsAs(database, "sources", [&](const Values& r) {
        return SourceRecord{exactText(r[0]), exactText(r[1]), exactText(r[2]), exactText(r[3]).toLongLong(),
                            located(r[4]),   located(r[5])};
    });
    const auto mappingIn = [](const Values& r) { return Mapping::fromJson(jsonIn(r[0]).object()); };
    data.mappings = readRowsAs(database, "mappings", mappingIn);
    data.givenMappings = readRowsAs(database, "given_mappings", mappingIn);
    data.nearMisses = readRowsAs(database, "near_misses", [](const Values& r) {
        return NearMiss{exactText(r[0]), dateIn(r[1]), exactText(r[2]), exactText(r[3]), exactText(r[4])};
    });
    std::vector<Event> events = readRowsAs(database, "events", [fields = eventFields()](const Values& r) {
        Event event{.declared = numberOf(r[fields.size()]), .extras = listIn(r.back())};
        for (std::size_t i = 0; i < fields.size(); ++i)
            fields[i]->set(event, fields[i]->type == ValueType::Date ? cellOf(dateIn(r[i])) : r[i]);
        return event;
    });
    data.events = std::make_shared<const EventSet>(EventLayout{.name = exactText(meta["data_name"]),
                                                               .columns = listIn(meta["columns"]),
                                                               .extraColumns = listIn(meta["extra_columns"]),
                                                               .simulated = exactText(meta["simulated"]) == "true"},
                                                   std::move(events), readMarket(database));
    database.read("prices", columnsOf("prices"), [&](const Values& r) {
        data.nearbyPrices[exactText(r[0])].push_back({dateIn(r[1]), numberOf(r[2]), numberOf(r[3])});
    });
    return withRemedies(data, listIn(meta["remedies"]), progress);
}

Correction correctionIn(const Values& r) {
    const Field* field = findField(exactText(r[3]));
    const auto valueIn = [&](const Cell& cell) { return field != nullptr ? field->parse(exactText(cell)) : Cell(); };
    return {exactText(r[0]), dateIn(r[1]), r[2], exactText(r[3]), valueIn(r[4]), valueIn(r[5]), exactText(r[6])};
}

}  // namespace

void writeTables(Database& database, const SavedProject& saved, const QDir& folder) {
    const Project& project = saved.project;
    const EventLayout& layout = project.data().asRead()->layout();
    const bool hasPaths =
        std::ranges::any_of(project.data().sources, [](const SourceRecord& source) { return !source.path.isEmpty(); });
    const std::map<QString, QString> meta{{"program_version", GAMMA_VERSION},
                                          {"data_name", layout.name},
                                          {"columns", listText(layout.columns)},
                                          {"extra_columns", listText(layout.extraColumns)},
                                          {"simulated", layout.simulated ? "true" : "false"},
                                          {"notices", listText(project.data().notices)},
                                          {"remedies", listText(project.data().remedies)},
                                          {"firm_columns", listText(project.data().firmColumns)},
                                          {"folder", hasPaths ? folder.absolutePath() : QString()},
                                          {"current", project.current().name},
                                          {"baseline", project.baseline},
                                          {"inputs", jsonText(project.assumptions.toJson())},
                                          {"style", jsonText(toJson(project.style))},
                                          {"outline", jsonText(project.outline.toJson())}};
    writeRows(database, "meta", meta, [](const auto& entry) { return Values{entry.first, cellOf(entry.second)}; });
    writeData(database, project.data());

    writeRows(database, "corrections", project.corrections(), [](const Correction& c) {
        return Values{c.ticker,
                      cellOf(c.exDate),
                      c.dividend,
                      cellOf(c.column),
                      cellOf(exactText(c.imported)),
                      cellOf(exactText(c.value)),
                      c.reason};
    });
    writeRows(database, "scenarios", project.scenarios, [](const NamedScenario& s) {
        return Values{s.name, jsonText(s.scenario.toJson()), cellOf(s.note), s.locked ? 1.0 : 0.0};
    });
    writeRows(database, "results", saved.results, [](const StoredResult& r) {
        return Values{r.scenario, r.version, static_cast<double>(r.events), r.cash, r.theta, r.package, r.thetaError};
    });
    writeRows(database, "exhibits", project.exhibits, [](const PinnedExhibit& e) {
        return Values{e.sheet,
                      jsonText(toJson(*e.content, MarkForm::Name)),
                      jsonText(toJson(e.edits)),
                      e.scenarioName,
                      jsonText(e.scenario.toJson()),
                      e.dataDigest,
                      e.id,
                      jsonText(toJson(e.headline))};
    });
    writeRows(database, "page_edits", project.pageEdits, [](const auto& entry) {
        return Values{entry.first, jsonText(toJson(entry.second.edits)), cellOf(entry.second.ownText)};
    });
    database.writeBlobs("other_study", [&](const auto& add) {
        for (const auto& [path, contents] : project.otherStudy ? project.otherStudy->parts : Archive())
            add({"file", path, contents});
    });
    writeRows(database, "acceptances", project.acceptances, [](const Acceptance& a) {
        return Values{a.check, a.reason, static_cast<double>(a.count), cellOf(listText(a.subjects))};
    });
    writeRows(database, "audit", project.audit, [](const AuditEntry& a) {
        return Values{a.time.toString(Qt::ISODate), a.action, a.subject, cellOf(a.reason)};
    });
}

SavedProject readTables(Database& database, const QDir& folder, const Progress& progress) {
    std::map<QString, Cell> meta;
    database.read("meta", columnsOf("meta"), [&](const Values& r) { meta[exactText(r[0])] = r[1]; });
    Project project(readData(database, meta, folder, progress));
    project.setCorrections(readRowsAs(database, "corrections", correctionIn));
    project.scenarios = readRowsAs(database, "scenarios", [](const Values& r) {
        return NamedScenario{exactText(r[0]), Scenario::fromJson(jsonIn(r[1]).object()), exactText(r[2]),
                             numberOf(r[3]) == 1};
    });
    project.select(exactText(meta["current"]));
    project.baseline = exactText(meta["baseline"]);
    project.style = styleFromJson(jsonIn(meta["style"]).object());
    project.outline = Outline::fromJson(jsonIn(meta["outline"]).object());
    project.assumptions = Assumptions::fromJson(jsonIn(meta["inputs"]).object());
    withdrawMisquotedStudy(project.assumptions);
    project.exhibits = readRowsAs(database, "exhibits", [](const Values& r) {
        return PinnedExhibit{exactText(r[0]),
                             std::make_shared<const Exhibit>(exhibitFromJson(jsonIn(r[1]).object())),
                             editsFromJson(jsonIn(r[2]).object()),
                             exactText(r[3]),
                             Scenario::fromJson(jsonIn(r[4]).object()),
                             exactText(r[5]),
                             exactText(r[6]),
                             numbersFromJson(jsonIn(r[7]).object())};
    });
    database.read("page_edits", columnsOf("page_edits"), [&](const Values& r) {
        project.pageEdits[exactText(r[0])] = {editsFromJson(jsonIn(r[1]).object()), exactText(r[2])};
    });
    Archive other;
    database.readBlobs("other_study", [&](const Database::Blob& file) { other[file.name] = file.bytes; });
    if (!other.empty())
        project.otherStudy = std::make_shared<const OtherStudy>(other, progress);
    project.acceptances = readRowsAs(database, "acceptances", [](const Values& r) {
        return Acceptance{exactText(r[0]), exactText(r[1]), exactText(r[2]).toULongLong(), listIn(r[3])};
    });
    project.audit = readRowsAs(database, "audit", [](const Values& r) {
        return AuditEntry{QDateTime::fromString(exactText(r[0]), Qt::ISODate), exactText(r[1]), exactText(r[2]),
                          exactText(r[3])};
    });
    return {std::move(project), readRowsAs(database, "results", [](const Values& r) {
                return StoredResult{
                    exactText(r[0]), exactText(r[1]), exactText(r[2]).toULongLong(), r[3], r[4], r[5], r[6]};
            })};
}

}  // namespace gw
