#include "support/support.h"

#include "base/files.h"
#include "bundle/bundle.h"
#include "dropoff/estimate.h"
#include "dropoff/rules/rule.h"
#include "exhibit/table_formats.h"
#include "pages/catalogue.h"
#include "project/exchange.h"
#include "report/report.h"
#include "simulation/simulator.h"

#include <QDirIterator>
#include <QJsonDocument>
#include <QJsonValue>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

#include <cmath>
#include <iostream>

namespace gw::test {
namespace {

std::map<QString, std::function<std::unique_ptr<QObject>()>>& suites() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

bool skippedAny = false;

}  // namespace

bool addSuite(const char* file, const std::function<std::unique_ptr<QObject>()>& make, const char* suffix) {
    return suites().emplace(QFileInfo(file).baseName() + suffix, make).second;
}

int runSuite(int argc, char** argv) {
    if (argc < 2 || !suites().contains(argv[1])) {
        for (const auto& [name, make] : suites())
            std::cerr << name.toStdString() << '\n';
        return 2;
    }
    QLocale::setDefault(QLocale(QLocale::English, QLocale::Australia));
    qputenv("RC_PARAMS", qgetenv("RC_PARAMS").isEmpty() ? "seed=1" : qgetenv("RC_PARAMS"));
    const int failures = QTest::qExec(suites().at(argv[1])().get(), argc - 1, argv + 1);
    return failures == 0 && skippedAny ? 77 : failures;
}

bool isNear(double actual, double expected, double tolerance, const char* what, const char* file, int line) {
    const QString message = QString("%1 is %2, not %3 within %4")
                                .arg(what)
                                .arg(actual, 0, 'g', 15)
                                .arg(expected, 0, 'g', 15)
                                .arg(tolerance);
    return QTest::qVerify(std::abs(actual - expected) <= tolerance, what, qPrintable(message), file, line);
}

QString shared(const QString& path) {
    const QString root = qEnvironmentVariable("GAMMA_SHARED");
    skippedAny = skippedAny || root.isEmpty();
    return root.isEmpty() ? root : QDir(root).absoluteFilePath(path);
}

QString source(const QString& path) {
    return GAMMA_SOURCE_DIR "/" + path;
}

QStringList filesUnder(const QDir& root, const QStringList& folders, const QStringList& patterns) {
    QStringList files;
    for (const QString& folder : folders)
        for (QDirIterator each(root.filePath(folder), patterns, QDir::Files, QDirIterator::Subdirectories);
             each.hasNext();)
            files.append(root.relativeFilePath(each.next()));
    files.sort();
    return files;
}

bool hasProgram(const QString& name) {
    const bool found = !QStandardPaths::findExecutable(name).isEmpty();
    skippedAny = skippedAny || !found;
    return found;
}

const Project& realMarketProject() {
    static const Project project(importDataset(realTables()));
    return project;
}

const Project& realProject() {
    static const Project project = openInput({shared("data/asx/events.csv")}).project;
    return project;
}

const Project& demoProject() {
    static const Project project(demonstrationDataset());
    return project;
}

std::vector<CsvRow> readCsv(const QString& path) {
    const std::vector<PreviewRow> rows = previewRows({.path = path}, {.separator = ','}, 1, 1000000);
    std::vector<CsvRow> table(rows.size() - 1);
    for (std::size_t r = 0; r < table.size(); ++r)
        for (qsizetype c = 0; c < rows.front().cells.size(); ++c)
            table[r][rows.front().cells[c]] = rows[r + 1].cells.value(c);
    return table;
}

Source pasted(const QByteArray& text, const QString& name) {
    return {.path = name, .contents = text};
}

SharedEvents eventsFrom(const QByteArray& csv, const std::map<QString, QString>& options) {
    return importDataset({{{pasted(csv)}, {.options = options}}})->events;
}

Scenario scenarioWith(const QStringList& assignments) {
    Scenario scenario;
    for (const QString& assignment : assignments)
        scenario.assign(assignment);
    return scenario;
}

FunnelStep stepOf(const Sample& sample, const QString& rule) {
    return *std::ranges::find(sample.funnel(), rule, [](const FunnelStep& step) { return step.rule->id; });
}

QString sampleCase(const QString& file) {
    return source("tests/fixtures/cases/sample/" + file);
}

double caseTheta(const Project& project, const QStringList& settings) {
    const Scenario scenario = scenarioWith(QStringList{"model=2", "estimator=ols"} + settings);
    return headline(Sample(project.events(), scenario), scenario).requireTheta().value;
}

Project compiledCase(const QStringList& dividends, const QString& secondVendor) {
    std::vector<TableInput> tables{
        {{}, {"dividends"}}, {{{sampleCase("prices.csv")}}, {"prices"}}, {{{sampleCase("index.csv")}}, {"index"}}};
    for (const QString& file : dividends)
        tables.front().sources.push_back({sampleCase(file)});
    if (!secondVendor.isEmpty())
        tables.push_back({{{sampleCase(secondVendor)}}, {"second_dividends"}});
    return projectFrom(importDataset(tables));
}

QString importCase(const QString& file) {
    return source("tests/fixtures/cases/import/" + file);
}

Project compiledImportCase(const QString& dividends, const QString& prices, const QString& index) {
    return projectFrom(importDataset({{{{importCase(dividends)}}, {"dividends"}},
                                      {{{importCase(prices)}}, {"prices"}},
                                      {{{importCase(index)}}, {"index"}}}));
}

std::vector<TableInput> realTables() {
    std::vector<TableInput> tables;
    for (const QString file :
         {"dividends.csv", "prices.csv.gz", "index.csv", "market_caps.csv.gz", "capital_changes.csv"})
        tables.push_back({{{.path = shared("data/asx/" + file)}}, {file.section('.', 0, 0)}});
    return tables;
}

SharedEvents simulated(std::size_t count, const std::function<void(Event&)>& change, const QStringList& without,
                       std::uint64_t seed) {
    const SharedEvents clean = simulateEvents({.events = count, .seed = seed});
    std::vector<Event> events = clean->events();
    EventLayout layout = clean->layout();
    layout.columns.removeIf([&](const QString& column) { return without.contains(column); });
    for (Event& event : events) {
        if (change)
            change(event);
        for (const QString& column : without)
            findField(column)->set(event, {});
    }
    return std::make_shared<const EventSet>(std::move(layout), std::move(events));
}

QString errorFrom(const std::function<void()>& act) {
    try {
        act();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

QJsonObject Run::json() const {
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

Run run(const QString& program, const QStringList& arguments, const QString& folder) {
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    process.waitForFinished(600000);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            QString::fromUtf8(process.readAllStandardOutput()), QString::fromUtf8(process.readAllStandardError())};
}

QString cliPath() {
    return QCoreApplication::applicationDirPath() + "/gamma-cli";
}

Run runCli(const QStringList& arguments, const QString& folder) {
    return run(cliPath(), arguments, folder);
}

QString scratchPath(const QString& name) {
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

QString scratchFile(const QString& name, const QByteArray& contents) {
    QDir().mkpath(QFileInfo(scratchPath(name)).path());
    writeFile(scratchPath(name), contents);
    return scratchPath(name);
}

QJsonValue pageTable(const Project& project, const QString& page, const QString& table, const QStringList& settings) {
    Scenario scenario = project.scenario();
    for (const QString& setting : settings)
        scenario.assign(setting);
    return rowsJson(makeSheet(sheetKind(page), project.withScenario(scenario)).table(table));
}

QByteArray bundleOf(const Project& project, bool withData) {
    return replicationBundle(project, buildReport(project), withData).zip;
}

}  // namespace gw::test
