#include "bundle/bundle.h"
#include "core/checks/blemishes.h"
#include "exhibit/table_formats.h"
#include "import/reread.h"
#include "project/data_change.h"
#include "project/project_file.h"
#include "project/series_codec.h"
#include "support/market_tables.h"
#include "support/support.h"

#include <rapidcheck.h>

#include <cmath>

namespace gw::test {
namespace {

/// A project compiled from files in a folder, with a correction that moves an event.
Project projectIn(const QString& folder, const SimulatedMarket& tables) {
    Project project = projectFrom(importDataset(tablesOf(tables, folder)));
    const Event& event = project.data().events->events()[3];
    project.setCorrections({Correction::of(event, "filing", "ex_date", event.exDate.addDays(7))});
    return project;
}

class MarketDataTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anyColumnsArePackedWithoutLoss() {
        QVERIFY(rc::check([](const std::vector<std::tuple<int, double, std::uint8_t>>& rows) {
            NumberColumns columns(2);
            for (const auto& [whole, real, kind] : rows) {
                columns[0].push_back(kind % 9 == 0 ? missing : whole / std::pow(10.0, kind % 4));
                columns[1].push_back(kind % 2 == 0 ? real : whole);
            }
            const QByteArray bytes = packColumns(columns);
            const NumberColumns back = unpackColumns(bytes, 2).value_or(NumberColumns(2));
            for (const std::size_t c : {0, 1})
                RC_ASSERT(
                    std::ranges::equal(columns[c], back[c], {}, qOverload<double>(cellOf), qOverload<double>(cellOf)));
            RC_ASSERT(!unpackColumns(bytes.chopped(1), 2));
        }));
    }

    void theMarketDataSurviveASave() {
        SimulatedMarket tables = simulateMarket({.events = 150, .blemishes = true});
        dateADayEarlyInSummer(tables.market);
        Project project = projectIn("kept", tables);
        project.replaceData(withRemedies(project.data(), {"weekend_dates"}));
        saveProject(project, scratchPath("kept.gamma"));
        const Project opened = openProject(scratchPath("kept.gamma")).project;
        QVERIFY(opened.data().asRead()->market()->data == project.data().asRead()->market()->data);
        QVERIFY(opened.events()->market()->data == project.events()->market()->data);
        QCOMPARE(opened.eventsDigest(), project.eventsDigest());
        QCOMPARE(opened.data().sources, project.data().sources);
        // The bundle has none, and still gives the corrected events.
        QCOMPARE(verifyBundle(pasted(bundleOf(opened, true))).differences, QStringList());
    }

    void aRefreshShowsWhatWouldChange() {
        SimulatedMarket tables = simulateMarket({.events = 60});
        Project project = projectIn("refreshed", tables);
        project = project.withScenario(scenarioWith({"exclude=" + tables.dividends[10].name() + ": takeover"}));
        QVERIFY(!rereadSources(project.data()).data);

        const QString moved = project.corrections().front().subject();
        std::ranges::find(tables.dividends, moved, &Event::name)->frankingPct = 33;
        std::ranges::find(tables.dividends, moved, &Event::name)->dividend += 0.01;
        tables.dividends[10].exDate = tables.dividends[10].exDate.addDays(7);
        (void)tablesOf(tables, "refreshed");
        const Rereading now = rereadSources(project.data());
        QCOMPARE(now.files, QStringList{"dividends.csv has changed."});
        const DataChange change(project, now.data, now.files);
        QCOMPARE((QList{change.added, change.removed, change.unmatched.rows.size()}), (QList<std::size_t>{0, 0, 2}));
        GW_CONTAINS(toPlainText(change.events), "Ex-date ");  // a dividend that moved by a week is the same dividend
        GW_CONTAINS(toPlainText(change.events), "→ 33.0");
        QCOMPARE(change.results.rows[0].cells[1], headlineResults(project)[0].theta);
        const Project fresh = Project(importDataset(tablesOf(tables))).withScenario(project.scenario());
        QCOMPARE(change.results.rows[0].cells[2], headlineResults(fresh)[0].theta);

        // Without the prices' file, the project's own copy serves.
        QVERIFY(QFile::remove(scratchPath("refreshed/prices.csv")));
        const Rereading partial = rereadSources(project.data());
        GW_CONTAINS(partial.files.join(' '), "prices.csv cannot be found");
        QCOMPARE(eventsCsv(*partial.data->events), eventsCsv(*now.data->events));
        QCOMPARE(partial.data->sources.size(), now.data->sources.size());
        GW_CONTAINS(errorFrom([] { (void)rereadSources(demoProject().data()); }), "does not know where");
    }

    void sourcesAreFoundInTheirFolderAndAfterAMove() {
        const QByteArray events = eventsCsv(*simulated(20));
        (void)scratchFile("study/lists/a.csv", events);
        saveProject(projectFrom(importDataset({{sourcesAt({scratchPath("study/lists")}), {}}})),
                    scratchPath("study/s.gamma"));
        QVERIFY(QDir().rename(scratchPath("study"), scratchPath("moved")));
        (void)scratchFile("moved/lists/b.csv", QByteArray(events).replace("SIM", "NEW"));
        const Rereading now = rereadSources(openProject(scratchPath("moved/s.gamma")).project.data());
        QCOMPARE(now.files, QStringList{"b.csv is new."});
        QCOMPARE(now.data->events->events().size(), 40U);
    }
};

GW_SUITE(MarketDataTest)

class MarketDataSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theRealProjectIsCompact() {
        GW_NEEDS_SHARED();
        const Project project(importDataset(realTables()));
        saveProject(project, scratchPath("real.gamma"));
        QVERIFY(QFileInfo(scratchPath("real.gamma")).size() < 15'000'000);
        QVERIFY(openProject(scratchPath("real.gamma")).project.events()->market()->data ==
                project.events()->market()->data);
    }
};

GW_SUITE_WITH(MarketDataSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "market_data_test.moc"
