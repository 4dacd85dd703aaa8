#include "base/files.h"
#include "core/checks/blemishes.h"
#include "dropoff/estimate.h"
#include "events/compiler.h"
#include "project/data_checks.h"
#include "project/exchange.h"
#include "support/market_tables.h"
#include "support/support.h"

#include <QTest>

namespace gw::test {
namespace {

std::vector<CheckResult> checksOf(const Project& project) {
    return checkResults(project, Sample(project.events(), project.scenario()));
}

CheckResult checkOf(const Project& project, const QString& id) {
    const std::vector<CheckResult> results = checksOf(project);
    return *std::ranges::find(results, id, &CheckResult::id);
}

QString warningsOf(const Project& project) {
    return openWarnings(checksOf(project)).join('\n');
}

Project projectOf(const SharedEvents& events) {
    return Project(std::make_shared<const Dataset>(Dataset{.events = events}));
}

Project compiledProject(const SimulatedMarket& tables) {
    return projectOf(compileEvents(tables.layout, tables.dividends, std::make_shared<const Market>(tables.market)));
}

Project remedied(Project project, const QString& id) {
    project.replaceData(withRemedies(project.data(), {id}));
    return project;
}

/// By least squares, which notices the most.
double thetaOf(const Project& project) {
    const Scenario scenario = scenarioWith({"estimator=ols"});
    return headline(Sample(project.events(), scenario), scenario).requireTheta().value;
}

class ChecksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBlemishChangesNothingOrIsNamed_data() {
        QTest::addColumn<int>("kind");
        for (int kind = 0; kind < std::ssize(blemishes()); ++kind)
            QTest::newRow(blemishes()[kind].name) << kind;
    }

    void aBlemishChangesNothingOrIsNamed() {
        QFETCH(int, kind);
        const Blemish& blemish = blemishes()[kind];
        // The first seed's tables go through their files. GAMMA_BLEMISH_SEEDS asks for more seeds.
        for (int seed = 1; seed <= std::max(2, qEnvironmentVariableIntValue("GAMMA_BLEMISH_SEEDS")); ++seed) {
            SimulatedMarket tables = simulateMarket(
                {.events = 1000, .seed = static_cast<std::uint64_t>((100 * seed) + kind), .blemishes = true});
            if (blemish.listsUntradedDays)
                listUntradedDays(tables, 0);
            const double clean = thetaOf(compiledProject(tables));
            stats::Random random(seed, kind);
            blemish.plant(tables, random);
            std::vector<TableInput> files = seed == 1 ? tablesOf(tables) : std::vector<TableInput>();
            tables.market.hasVolume =
                std::ranges::any_of(*tables.market.prices.begin(), [](const DailyPrice& p) { return p.volume > 0; });
            const Project project = seed == 1 ? Project(importDataset(files)) : compiledProject(tables);
            const CheckResult result = checkOf(project, blemish.check);
            const QByteArray context = QString("seed %1: %2").arg(seed).arg(result.outcome.message).toUtf8();
            if (blemish.outcome == Blemish::Outcome::Harmless) {
                GW_NEAR(thetaOf(project), clean, 1e-9);
                QVERIFY2(result.outcome.count > 0, context);
                continue;
            }
            QVERIFY2(result.isOpen(), context);
            QVERIFY2(result.outcome.count > 0, context);
            if (blemish.outcome == Blemish::Outcome::Warned)
                continue;
            const Project mended = remedied(project, blemish.check);
            QVERIFY2(warningsOf(mended).isEmpty(), qPrintable(QString("seed %1: ").arg(seed) + warningsOf(mended)));
            if (blemish.outcome == Blemish::Outcome::Remedied)
                GW_NEAR(thetaOf(mended), clean, 1e-9);
        }
    }

    void blemishesInAnEventsFileAreNamed_data() {
        QTest::addColumn<QString>("check");
        QTest::addColumn<QString>("column");
        QTest::addColumn<double>("factor");
        QTest::addRow("returns in per cent") << "units" << "market_return" << 100.0;
        QTest::addRow("annual volatility") << "units" << "volatility" << 15.9;
        QTest::addRow("a variance") << "units" << "volatility" << 0.02;
        QTest::addRow("caps in millions") << "units" << "market_cap" << 1e-6;
        QTest::addRow("cents") << "units" << "dividend" << 100.0;
        QTest::addRow("ex prices halved") << "price_jumps" << "ex_price" << 0.4;
        QTest::addRow("ex prices with the dividend added back") << "drop_day" << "ex_price" << 1.02;
    }

    void blemishesInAnEventsFileAreNamed() {
        QFETCH(QString, check);
        QFETCH(QString, column);
        QFETCH(double, factor);
        const Field& field = *findField(column);
        for (const int firstYear : {2001, 2010}) {
            const Project project = projectOf(simulated(3000, [&](Event& event) {
                if (event.exDate.year() >= firstYear)
                    field.set(event, numberOf(field.get(event)) * factor);
            }));
            QVERIFY2(checkOf(project, check).isOpen(), qPrintable(checkOf(project, check).outcome.message));
        }
        QVERIFY(checkOf(projectOf(simulated(3000, [](Event& event) { event.marketReturn *= -1; })), "index_alignment")
                    .isOpen());
    }

    void cleanDataStayQuiet() {
        QCOMPARE(warningsOf(demoProject()), QString());
        QCOMPARE(warningsOf(compiledCase({"dividends.csv"})), QString());
        for (std::uint64_t seed = 1; seed <= 40; ++seed) {
            const SimulationOptions options{.events = 30 + (seed * seed * 2), .seed = seed};
            for (const Project& project :
                 {projectOf(simulateEvents(options)), compiledProject(simulateMarket(options))})
                for (const CheckResult& result : checksOf(project))
                    QVERIFY2(result.outcome.level <= Level::Skipped, qPrintable(QString::number(seed) + result.text()));
        }
    }

    void weekendDatesAreNamedAndPutRight() {
        for (const QString prices : {"sunday_dates_prices.csv", "plain_prices.csv"}) {
            const Project project = compiledImportCase("plain_dividends.csv", prices, "sunday_dates_index.csv");
            GW_CONTAINS(warningsOf(project), "Index levels dated at a weekend: 2 of 7 (2021-03-14, 2021-03-21)");
            QCOMPARE(warningsOf(project).contains("Prices dated at a weekend: 2 of 7"), prices.startsWith("sunday"));
            const Project mended = remedied(project, "weekend_dates");
            const Event& event = mended.events()->events().front();
            QCOMPARE((QList{event.cumPrice, event.exPrice}), (QList{20.0, 19.5}));
            GW_NEAR(event.marketReturn, 0.0014265, 5e-8);
            QCOMPARE(withRemedies(mended.data(), {})->events, project.events());
        }
    }

    void theSmallCasesAreNamed() {
        GW_CONTAINS(warningsOf(compiledImportCase("plain_dividends.csv", "plain_prices.csv", "index_absent_day.csv")),
                    "not in the index: 1 (2021-03-16)");
        GW_CONTAINS(warningsOf(Project(importDataset(
                        {{{{importCase("plain_dividends.csv")}}, {"dividends"}},
                         {{{importCase("plain_prices.csv")}}, {"prices"}},
                         {{pasted(readFile(importCase("plain_index.csv")).replace("7010", "-99.99"))}, {"index"}}}))),
                    "-99.99");
        GW_CONTAINS(
            checkOf(compiledImportCase("easter_dividends.csv", "easter_prices.csv", "datastream_padded_index.csv"),
                    "padded_days")
                .outcome.message,
            "2021-04-02, 2021-04-05");
        GW_CONTAINS(warningsOf(openInput({sampleCase("relisted.csv")}).project),
                    "relisted with a small revision: 1 (F00 2014-03-03)");
        GW_CONTAINS(warningsOf(openInput({sampleCase("conflicting-prices.csv")}).project),
                    "contradict each other's prices");
        GW_CONTAINS(warningsOf(compiledCase({"dividends.csv", "dividends-revised.csv"})),
                    "relisted with a small revision: 1 ");
    }

    void anAcceptedWarningReturnsIfMoreIsFound() {
        const QByteArray relisted = readFile(sampleCase("relisted.csv"));
        Project project = projectOf(eventsFrom(relisted));
        GW_CONTAINS(errorFrom([&] { acceptWarning(project, checkOf(project, "relisted"), " "); }), "reason");
        acceptWarning(project, checkOf(project, "relisted"), "Weekly lists");
        QCOMPARE(warningsOf(project), QString());
        QCOMPARE(project.audit.back().reason, "Weekly lists");
        project.replaceData(importDataset({{{pasted(relisted)}, {}}}));
        QCOMPARE(warningsOf(project), QString());
        project.replaceData(
            importDataset({{{pasted(relisted + "F01,2014-03-04,0.251,100,13.39,13.12712,1e9\n")}, {}}}));
        GW_CONTAINS(warningsOf(project), "F01");
    }
};

GW_SUITE(ChecksTest)

class ChecksSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theRealDataRaiseNoWarningUntilSpoilt() {
        GW_NEEDS_SHARED();
        QCOMPARE(warningsOf(realProject()), QString());
        const Project real(importDataset(realTables()));
        QCOMPARE(warningsOf(real), QString());
        GW_CONTAINS(checkOf(real, "calendar_gaps").outcome.message, "2011-04-07");
        QCOMPARE(checkOf(real, "padded_days").outcome.count, 0U);
        const auto spoilt = [&](void (*spoil)(MarketData&)) {
            SimulatedMarket tables{real.events()->layout(), real.events()->events(), real.events()->market()->data};
            spoil(tables.market);
            return compiledProject(tables);
        };
        QCOMPARE(eventsCsv(*spoilt(padHolidays).events()), eventsCsv(*real.events()));
        const Project early = spoilt(dateADayEarlyInSummer);
        QVERIFY(checkOf(early, "weekend_dates").isOpen());
        QVERIFY(checkOf(early, "drop_day").isOpen());
        QVERIFY(checkOf(projectOf(eventsFrom(eventsCsv(*early.events()))), "drop_day").isOpen());
        GW_NEAR(thetaOf(remedied(early, "weekend_dates")), thetaOf(real), 1e-12);
    }
};

GW_SUITE_WITH(ChecksSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "checks_test.moc"
