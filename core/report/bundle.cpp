#include "report/bundle.h"

#include "base/files.h"
#include "base/sha256.h"
#include "base/text.h"
#include "project/exchange.h"
#include "report/results_json.h"
#include "table/csv_writer.h"
#include "table/zip.h"

#include "project/market_table.h"
#include <QIODevice>
#include <QJsonArray>
#include <QJsonDocument>

namespace gw {
namespace {

/// Format 1 is from version 1.0, whose sample rules differ on blemished data. Nothing else about it does.
constexpr int bundleFormat = 2;

/// The parts that a licence may forbid passing on.
bool isData(const QString& path) {
    return path == "events.csv" || path == "sample.csv" || path == "market.bin";
}

QString scenarioPath(std::size_t index) {
    return QStringLiteral("scenarios/%1.json").arg(index + 1);
}

std::vector<Estimate> mainTable(const Sample& sample, const Scenario& scenario, const Progress& progress) {
    return estimateAll(sample, scenario, {1, 2, 3, 4}, withLeastSquares(listedEstimators(scenario)), progress);
}

/// Reads events.csv with nothing left to guess.
Mapping exactMapping(const EventLayout& layout) {
    Mapping mapping{
        .options = {
            {"header_row", "1"}, {"separator", "comma"}, {"decimal", "point"}, {"franking_pct.blank", "missing"}}};
    for (const InputColumn& column : mapping.schema().columns) {
        const bool present = layout.columns.contains(column.key) || (column.key == "simulated" && layout.simulated);
        mapping.set(column.key, present ? column.key : QString());
        if (present && !column.units().empty())
            mapping.set(column.key + ".unit", column.units().front().id);
    }
    return mapping;
}

QByteArray sampleCsv(const Sample& sample) {
    CsvWriter csv;
    csv.addRow(QStringList{"ticker", "ex_date", "dividend", "credit", "cum_price", "ex_price", "market_return",
                           "volatility", "market_cap", "index_market_cap", "simulated"});
    for (const Event* e : sample.events())
        csv.addRow(std::vector<Cell>{e->ticker, e->exDate, e->dividend, e->credit(), e->cumPrice, e->exPrice,
                                     cellOf(e->marketReturn), cellOf(e->volatility), cellOf(e->marketCap),
                                     cellOf(e->indexMarketCap), sample.source().layout().simulated ? 1.0 : 0.0});
    return csv.bytes();
}

QByteArray estimatesCsv(const std::vector<Estimate>& fits) {
    CsvWriter csv;
    csv.addRow(QStringList{"estimator", "model", "cash", "theta", "theta_se", "errors", "objective"});
    for (const Estimate& fit : fits)
        if (fit.theta)
            csv.addRow(std::vector<Cell>{fit.method.estimator->id, static_cast<double>(fit.method.model),
                                         valueOf(fit.cash), fit.theta->value, errorOf(fit.theta),
                                         fit.errorType ? Cell(errorId(*fit.errorType)) : Cell(),
                                         cellOf(fit.fit.objective.value_or(missing))});
    return csv.bytes();
}

QByteArray replicationScript(const Method& method) {
    const auto flag = [](bool value) { return value ? QStringLiteral("TRUE") : QStringLiteral("FALSE"); };
    const QString settings =
        QStringLiteral("method <- list(market_adjust = %1, adjust_cum_price = %2, volatility_power = %3,\n"
                       "               form = \"%4\", intercept = %5, tuning = %6, winsorise = %7)")
            .arg(flag(method.marketAdjust), flag(method.adjustCumPrice), exactNumber(method.volatilityPower),
                 key::form.idOf(method.form), flag(method.intercept),
                 method.fit.tuning ? exactNumber(*method.fit.tuning) : "NA", exactNumber(method.winsorise));
    return readFile(":/replication/estimate.R").replace("method <- NULL", settings.toUtf8());
}

QByteArray instructions(const Project& project, bool withData) {
    QString commands = "gamma-cli save events.csv --mapping mapping.json --corrections corrections.csv";
    if (project.data().events->market())
        commands += " --market market.bin";
    for (std::size_t i = 0; i < project.scenarios.size(); ++i)
        commands += " --add-scenario " + scenarioPath(i);
    commands += " --inputs inputs.json --out study.gamma\n";
    const QString scenario = "--scenario " + scenarioPath(project.currentIndex);
    commands += "gamma-cli estimate study.gamma " + scenario + " --json\ngamma-cli report study.gamma " + scenario +
                " --out report\nRscript estimate.R\n";
    const QString absent = withData ? QString()
                                    : "\n" +
                                          Text::tr("events.csv and sample.csv are left out, as their licence requires. "
                                                   "With your own copy of the events, "
                                                   "check this bundle by adding --data EVENTS to the verify command.") +
                                          "\n";
    return (Text::tr(
                "Replication bundle from Gamma Workbench %1.\n\n"
                "events.csv: the events as imported. mapping.json says how to read it.\n"
                "corrections.csv: the corrections laid over them.\n"
                "scenarios/: each scenario's settings and exclusions.\n"
                "sample.csv, estimates.csv: the final sample and main table of the reported scenario.\n"
                "results.json: the funnel and fits of every scenario.\n"
                "inputs.json: the tax statistics and other figures from outside the events.\n"
                "estimate.R: re-estimates the main table from sample.csv in R, and compares.\n"
                "manifest.json: the SHA-256 of every file.\n\n"
                "To check the bundle, run gamma-cli verify on the zip file. To rebuild everything, unpack it and run:")
                .arg(GAMMA_VERSION) +
            "\n\n" + commands + absent)
        .toUtf8();
}

/// Every file that follows from the project's data and scenarios.
Archive computedParts(const Project& project, const Progress& progress) {
    Archive parts{{"events.csv", eventsCsv(*project.data().events)}};
    QJsonArray results;
    for (std::size_t i = 0; i < project.scenarios.size(); ++i) {
        const Scenario& scenario = project.scenarios[i].scenario;
        const Sample sample = *project.withScenario(scenario).sample(progress);
        const std::vector<Estimate> fits = mainTable(sample, scenario, progress);
        QJsonObject result = sampleJson(sample);
        result["scenario"] = project.scenarios[i].name;
        result["fits"] = fitsJson(fits);
        results.append(result);
        if (i == project.currentIndex)
            parts.insert({{"sample.csv", sampleCsv(sample)},
                          {"estimates.csv", estimatesCsv(fits)},
                          {"estimate.R", replicationScript(Method(sample.source(), scenario))}});
    }
    parts["results.json"] = QJsonDocument(QJsonObject{{"scenarios", results}}).toJson();
    return parts;
}

/// Compares every number that was stored. Messages are skipped: they depend on the language.
void compareNumbers(const QJsonValue& stored, const QJsonValue& fresh, const QString& place, QStringList& found) {
    if (stored.isObject()) {
        for (const QString& key : stored.toObject().keys())
            compareNumbers(stored[key], fresh[key], place + u'/' + key, found);
    } else if (stored.isArray()) {
        for (qsizetype i = 0; i < stored.toArray().size(); ++i) {
            QJsonValue match = fresh[i];
            for (const auto step : fresh.toArray())  // a later version's funnel may have more rules
                if (stored[i]["rule"].isString() && step.toObject().value("rule") == stored[i]["rule"])
                    match = step;
            compareNumbers(stored[i], match, place + u'/' + QString::number(i + 1), found);
        }
    } else if (stored.isDouble() && !agree(cellFromJson(stored), cellFromJson(fresh))) {
        found.append(Text::tr("%1 is stored as %2, and recomputes as %3.")
                         .arg(place, exactText(cellFromJson(stored)), exactText(cellFromJson(fresh))));
    }
}

QJsonValue csvJson(const QByteArray& csv) {
    QJsonArray cells;
    for (const QByteArray& cell : QByteArray(csv).replace('\n', ',').split(','))
        cells.append(cell.toDouble());
    return cells;
}

QJsonObject objectIn(const QByteArray& json) {
    return QJsonDocument::fromJson(json).object();
}

}  // namespace

QByteArray replicationBundle(const Project& project, bool withData, const Progress& progress) {
    Archive parts = computedParts(project, progress);
    parts["mapping.json"] = QJsonDocument(exactMapping(project.data().events->layout()).toJson()).toJson();
    Project bare = project;  // so that the corrections can be read without the market data
    bare.setCorrections(spelledOut(project.corrections(), *project.events()));
    parts["corrections.csv"] = findingsCsv(bare, false);
    if (const SharedMarket& market = project.data().events->market())
        parts["market.bin"] = packMarket(market);
    parts["inputs.json"] = QJsonDocument(project.assumptions.toJson()).toJson();
    parts["README.txt"] = instructions(project, withData);
    for (std::size_t i = 0; i < project.scenarios.size(); ++i)
        parts[scenarioPath(i)] = scenarioJson(project.scenarios[i]);
    QJsonObject hashes;
    for (const auto& [path, contents] : parts)
        hashes[path] = sha256(contents);
    QJsonArray sources;
    for (const SourceRecord& source : project.data().sources)
        sources.append(QJsonObject{{"table", source.table}, {"name", source.name}, {"sha256", source.sha256}});
    parts["manifest.json"] =
        QJsonDocument(QJsonObject{{"gamma_bundle", bundleFormat},
                                  {"version", GAMMA_VERSION},
                                  {"files", hashes},
                                  {"sources", sources},
                                  {"data_included", withData},
                                  {"scenarios", static_cast<qint64>(project.scenarios.size())},
                                  {"reported_scenario", static_cast<qint64>(project.currentIndex + 1)},
                                  {"simulated", project.data().events->layout().simulated}})
            .toJson();
    if (!withData)
        std::erase_if(parts, [](const auto& part) { return isData(part.first); });
    return zipped(parts);
}

QStringList verifyBundle(const Source& bundle, const SharedDataset& data, const Progress& progress,
                         QStringList* remarks) {
    const std::unique_ptr<QIODevice> device = bundle.open();
    ZipReader zip(*device, bundle.name());
    const QJsonObject manifest =
        zip.paths().contains("manifest.json") ? objectIn(zip.read("manifest.json")) : QJsonObject();
    const int format = manifest["gamma_bundle"].toInt();
    if (format < 1 || format > bundleFormat)
        throw FileError(
            Text::tr("%1 is not a project, or a replication bundle that this version can read.").arg(bundle.name()));
    const QJsonObject hashes = manifest["files"].toObject();
    const bool withData = manifest["data_included"].toBool();
    QStringList found;
    QStringList paths = zip.paths() + hashes.keys();
    paths.removeDuplicates();
    for (const QString& path : paths) {
        if (path == "manifest.json" || path.endsWith(u'/') ||
            (!withData && !zip.paths().contains(path) && isData(path)))
            continue;
        if (zip.paths().count(path) != 1 || sha256(zip.read(path)) != hashes[path].toString())
            found.append(Text::tr("%1 has been added, removed or changed since the manifest was written.").arg(path));
    }
    if (!found.isEmpty())
        return found;
    if (!withData && !data)
        throw FileError(Text::tr("The hashes of %1 are right, but it was made without its data, so nothing can be "
                                 "recomputed. Give the events with --data.")
                            .arg(bundle.name()));

    const auto part = [&](const QString& path) { return Source{.path = path, .contents = zip.read(path)}; };
    const SharedDataset events =
        data ? data
             : importDataset({{{part("events.csv")}, Mapping::fromJson(objectIn(zip.read("mapping.json")))}}, progress);
    EventLayout layout = events->events->layout();
    layout.firstEdition = format == 1;
    SharedMarket market = hashes.contains("market.bin") ? events->events->market() : nullptr;
    if (!market && zip.paths().contains("market.bin"))
        market = unpackMarket(zip.read("market.bin"), "market.bin");
    Project project(std::make_shared<const Dataset>(
        Dataset{.events = std::make_shared<const EventSet>(layout, events->events->events(), market)}));
    addFindings(project, readFindings(part("corrections.csv")));
    project.scenarios.clear();
    for (int i = 0; i < std::max(1, manifest["scenarios"].toInt()); ++i)
        project.add(scenarioFromJson(objectIn(zip.read(scenarioPath(i))), scenarioPath(i)));
    project.currentIndex =
        std::min<std::size_t>(manifest["reported_scenario"].toInt() - 1, project.scenarios.size() - 1);
    if (remarks != nullptr && layout.firstEdition) {
        std::vector<StoredResult> then = headlineResults(project, progress);
        for (StoredResult& result : then)
            result.version = manifest["version"].toString();
        Project today = project;
        today.replaceData(events);
        *remarks = discrepancies(today, then, progress);
    }
    const Archive fresh = computedParts(project, progress);
    for (const QString path : {"events.csv", "sample.csv"})
        if ((data || path == "sample.csv") && sha256(fresh.at(path)) != hashes[path].toString())
            found.append(Text::tr("%1 does not follow from the data and the scenario.").arg(path));
    const QJsonObject stored = objectIn(zip.read("results.json"));
    if (stored["scenarios"].toArray().size() != std::ssize(project.scenarios))
        found.append(Text::tr("%1 does not follow from the data and the scenario.").arg("results.json"));
    compareNumbers(stored, objectIn(fresh.at("results.json")), "results.json", found);
    compareNumbers(csvJson(zip.read("estimates.csv")), csvJson(fresh.at("estimates.csv")), "estimates.csv", found);
    return found;
}

}  // namespace gw
