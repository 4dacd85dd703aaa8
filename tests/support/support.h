#pragma once

#include "dropoff/sample.h"
#include "project/project.h"

#include <QDir>
#include <QJsonObject>
#include <QTest>

/// Registers a class as the suite that this file is named for.
#define GW_SUITE(Class)                                                                                                \
    const bool registered##Class = gw::test::addSuite(__FILE__, [] { return std::make_unique<Class>(); });

/// The same for a file's tests that need `shared` or `r`, so that a plain clone runs the others as a whole suite.
#define GW_SUITE_WITH(Class, need)                                                                                     \
    const bool registered##Class = gw::test::addSuite(__FILE__, [] { return std::make_unique<Class>(); }, "_" #need);

#define GW_NEAR(actual, expected, tolerance)                                                                           \
    do {                                                                                                               \
        if (!gw::test::isNear(actual, expected, tolerance, #actual, __FILE__, __LINE__))                               \
            return;                                                                                                    \
    } while (false)

#define GW_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(text))

#define GW_NEEDS_SHARED()                                                                                              \
    if (gw::test::shared().isEmpty())                                                                                  \
    QSKIP("Set GAMMA_SHARED to the folder with the ASX data, the published figures and the R reference.")

#define GW_NEEDS_PROGRAM(name)                                                                                         \
    if (!gw::test::hasProgram(name))                                                                                   \
    QSKIP(name " is not installed.")

namespace gw::test {

bool addSuite(const char* file, const std::function<std::unique_ptr<QObject>()>& make, const char* suffix = "");

/// Runs the suite that the first argument names. Returns 77, for CTest to show, if it passed but skipped anything.
int runSuite(int argc, char** argv);

bool isNear(double actual, double expected, double tolerance, const char* what, const char* file, int line);

/// A path under GAMMA_SHARED; empty if that is not set.
[[nodiscard]] QString shared(const QString& path = {});
[[nodiscard]] QString source(const QString& path);
/// The files in those folders and below, in order, by their paths from `root`.
[[nodiscard]] QStringList filesUnder(const QDir& root, const QStringList& folders, const QStringList& patterns);
[[nodiscard]] bool hasProgram(const QString& name);
[[nodiscard]] const Project& realProject();
/// The real events compiled from their source tables, so that they have their daily prices.
[[nodiscard]] const Project& realMarketProject();
[[nodiscard]] const Project& demoProject();

/// Each row of a plain CSV file, by its headings.
using CsvRow = std::map<QString, QString>;
[[nodiscard]] std::vector<CsvRow> readCsv(const QString& path);

[[nodiscard]] Source pasted(const QByteArray& text, const QString& name = "t.csv");
[[nodiscard]] SharedEvents eventsFrom(const QByteArray& csv, const std::map<QString, QString>& options = {});
[[nodiscard]] Scenario scenarioWith(const QStringList& assignments);
[[nodiscard]] FunnelStep stepOf(const Sample& sample, const QString& rule);

// The made-up files with cash of 0.9 and theta of 0.35 planted, and their fit: Model 2, by least squares.
[[nodiscard]] QString sampleCase(const QString& file);
[[nodiscard]] double caseTheta(const Project& project, const QStringList& settings = {});
/// Compiles such files of dividends, with their prices and index.
[[nodiscard]] Project compiledCase(const QStringList& dividends, const QString& secondVendor = {});
/// The made-up files in vendors' layouts, and three of them compiled.
[[nodiscard]] QString importCase(const QString& file);
[[nodiscard]] Project compiledImportCase(const QString& dividends, const QString& prices, const QString& index);
/// The real source tables.
[[nodiscard]] std::vector<TableInput> realTables();

/// The simulator's clean events, each changed by `change`, without the named columns.
[[nodiscard]] SharedEvents simulated(std::size_t count, const std::function<void(Event&)>& change = {},
                                     const QStringList& without = {}, std::uint64_t seed = 1);

/// The message of the Error that `act` throws; empty if it throws none.
[[nodiscard]] QString errorFrom(const std::function<void()>& act);

struct Run {
    int status = -1;
    QString out;
    QString err;

    [[nodiscard]] QJsonObject json() const;
};
[[nodiscard]] Run run(const QString& program, const QStringList& arguments, const QString& folder = {});
[[nodiscard]] QString cliPath();
[[nodiscard]] Run runCli(const QStringList& arguments, const QString& folder = {});

/// Writes a file in a folder that lasts as long as the test program, and returns its path.
QString scratchFile(const QString& name, const QByteArray& contents);
[[nodiscard]] QString scratchPath(const QString& name);

/// A page's table as JSON, from that project with these settings on top of its own.
[[nodiscard]] QJsonValue pageTable(const Project& project, const QString& page, const QString& table,
                                   const QStringList& settings = {});

/// The replication bundle of its report.
[[nodiscard]] QByteArray bundleOf(const Project& project, bool withData = true);

}  // namespace gw::test
