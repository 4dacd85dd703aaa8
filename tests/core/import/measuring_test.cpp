#include "base/files.h"
#include "dropoff/estimate.h"
#include "events/compiler.h"
#include "project/exchange.h"
#include "simulation/market_simulator.h"
#include "support/support.h"

#include <QTest>

namespace gw::test {
namespace {

SharedEvents compiledFrom(const SimulatedMarket& tables) {
    return compileEvents(tables.layout, tables.dividends, std::make_shared<const Market>(tables.market));
}

class MeasuringTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRevisedListingIsNotAdded() {
        const Project project = compiledCase({"dividends.csv", "dividends-revised.csv"});
        GW_NEAR(caseTheta(project), caseTheta(compiledCase({"dividends-revised.csv"})), 1e-12);
        GW_NEAR(caseTheta(project), 0.354, 0.002);
    }

    void aVendorsLateDateIsANearMiss() {
        const Project project = compiledCase({"dividends.csv"}, "dividends-late.csv");
        GW_NEAR(caseTheta(project), 0.354, 0.0005);
        QCOMPARE(Sample(project.events(), {}).events().size(), 40U);
        QCOMPARE(project.data().nearMisses,
                 (std::vector<NearMiss>{{"F00", QDate(2014, 3, 3), "ex_date", "2014-03-03", "2014-03-04"}}));
    }

    void aCorrectedExDateIsMeasuredAgain() {
        Project project = compiledCase({"dividends-late.csv"});
        GW_NEAR(caseTheta(project), 0.332, 0.0005);
        addFindings(project, readFindings({sampleCase("late-corrected.csv")}));
        GW_NEAR(caseTheta(project), caseTheta(compiledCase({"dividends.csv"})), 1e-12);
        GW_NEAR(caseTheta(project, {"apply_corrections=false"}), 0.332, 0.0005);
    }

    void aCorrectionEqualsACompileOfTheRightRow_data() {
        QTest::addColumn<QString>("column");
        QTest::addColumn<QString>("wrong");
        QTest::addRow("ticker") << "ticker" << "SIM002";
        QTest::addRow("ex-date") << "ex_date" << "2003-06-16";
        QTest::addRow("amount") << "dividend" << "2.5";
        QTest::addRow("currency") << "currency" << "USD";
        QTest::addRow("currency with no rate") << "currency" << "NZD";
    }

    void aCorrectionEqualsACompileOfTheRightRow() {
        QFETCH(QString, column);
        QFETCH(QString, wrong);
        const SimulatedMarket clean = simulateMarket({.events = 40});
        SimulatedMarket spoilt = clean;
        const Field& field = *findField(column);
        Event& row = spoilt.dividends[1];
        QVERIFY(!row.isForeign());
        field.set(row, field.parse(wrong));
        const SharedEvents imported = compiledFrom(spoilt);
        const Event& event = *std::ranges::find(imported->ofFirm(row.ticker), row.exDate, &Event::exDate);
        const std::vector<Correction> corrections{
            Correction::of(event, "filing", column, field.get(clean.dividends[1]))};
        corrections.front().check(*imported);
        const SharedEvents corrected = withCorrections(imported, corrections);
        QVERIFY(eventsCsv(*imported) != eventsCsv(*corrected));
        QCOMPARE(eventsCsv(*corrected), eventsCsv(*compiledFrom(clean)));
        // Spelled out, they need no market data.
        const auto bare = std::make_shared<const EventSet>(imported->layout(), imported->events());
        QCOMPARE(eventsCsv(*withCorrections(bare, spelledOut(corrections, *corrected))), eventsCsv(*corrected));
    }

    void withoutMarketDataAnExDateComesWithItsPrices() {
        Project project(std::make_shared<const Dataset>(
            Dataset{.events = eventsFrom(eventsCsv(*compiledCase({"dividends-late.csv"}).events()))}));
        const QByteArray moved = readFile(sampleCase("late-corrected.csv"));
        GW_CONTAINS(errorFrom([&] { addFindings(project, readFindings(pasted(moved))); }),
                    "row 2: these events have no market data");
        addFindings(project,
                    readFindings(pasted(moved + "F00,2014-03-04,0.14,correct,cum_price,18.02303,18.17,filing\nF00,2014-"
                                                "03-04,0.14,correct,ex_price,18.02303,18.02303,filing\n")));
        GW_NEAR(caseTheta(project), 0.354, 0.0005);
        // An older project may hold the ex-date alone. The wrong day's prices are not used.
        project.setCorrections({project.corrections().front()});
        QCOMPARE(stepOf(Sample(project.events(), {}), "complete").removed, 1U);
    }

    void aCorrectedPriceHoldsForTheWholeDay() {
        const SharedEvents events = openInput({sampleCase("capital-return.csv")}).project.events();
        const SharedEvents corrected =
            withCorrections(events, {Correction::of(events->events()[0], "filing", "ex_price", 17.5)});
        QCOMPARE(Sample(corrected, {}).events().front()->exPrice, 17.5);
    }

    void paddedHolidaysAreNoTradingDays() {
        const Project project =
            compiledImportCase("easter_dividends.csv", "easter_prices.csv", "datastream_padded_index.csv");
        const Event& event = project.events()->events().front();
        QCOMPARE((QList{event.cumPrice, event.cumVolume, event.exPrice, event.exVolume}),
                 (QList{20.0, 1200.0, 19.6, 1300.0}));
        QCOMPARE(project.events()->market()->calendar.padded(), (std::vector{QDate(2021, 4, 2), QDate(2021, 4, 5)}));
    }

    void anEventAcrossAGapInTheIndexIsIncomplete() {
        const Project project = compiledImportCase("plain_dividends.csv", "plain_prices.csv", "index_absent_day.csv");
        QCOMPARE(stepOf(Sample(project.events(), {}), "complete").removed, 1U);
    }

    void theSimulatedMarketGivesBackItsPlantedValues() {
        const Scenario scenario;
        const Sample sample(compiledFrom(simulateMarket({.events = 6000, .cash = 0.7, .theta = 0.8, .seed = 3})),
                            scenario);
        const Estimate fit = headline(sample, scenario);
        QCOMPARE(fit.events, 6000U);
        GW_NEAR(numberOf(valueOf(fit.theta)), 0.8, 3 * numberOf(errorOf(fit.theta)));
        GW_NEAR(numberOf(valueOf(fit.cash)), 0.7, 3 * numberOf(errorOf(fit.cash)));
    }
};

GW_SUITE(MeasuringTest)

class MeasuringSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theRealVendorsAgreeOnBhp() {
        GW_NEEDS_SHARED();
        std::vector<TableInput> tables = realTables();
        tables.push_back({{{shared("data/asx/second_vendor.csv")}}, {"second_dividends"}});
        const SharedDataset data = importDataset(tables);
        // Of its twelve dividends in both lists, that of September 2010 really differs.
        QCOMPARE(std::ranges::count(data->events->ofFirm("BHP"), VendorMatch::Matched, &Event::source), 11);
    }
};

GW_SUITE_WITH(MeasuringSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "measuring_test.moc"
