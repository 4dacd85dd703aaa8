#include "dropoff/rules/rule.h"
#include "market/exchange_days.h"
#include "project/exchange.h"
#include "support/support.h"

#include <QTest>

namespace gw::test {
namespace {

constexpr const char* dayHeader = "ticker,ex_date,dividend,franking_pct,cum_price,ex_price,dividend_type,source\n";

/// What is left of some rows: each event's date and amount.
QString dividendsLeft(const QByteArray& rows, const QStringList& settings = {}) {
    const Sample sample(eventsFrom(dayHeader + rows, {{"franking_pct.blank", "missing"}}), scenarioWith(settings));
    QStringList left;
    for (const Event* event : sample.events())
        left.append(event->exDate.toString("MM-dd ") + QString::number(event->dividend));
    return left.join(", ");
}

class FirmDayTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void blemishedEventsGiveThePlantedTheta_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("rule");
        QTest::addColumn<int>("removed");
        QTest::addRow("capital return") << "capital-return.csv" << "dividend_type" << 2;
        QTest::addRow("invalid part") << "invalid-part.csv" << "valid" << 2;
        QTest::addRow("relisted") << "relisted.csv" << "same_day" << 1;
        QTest::addRow("conflicting") << "conflicting-prices.csv" << "same_day" << 2;
    }

    void blemishedEventsGiveThePlantedTheta() {
        QFETCH(QString, file);
        QFETCH(QString, rule);
        QFETCH(int, removed);
        const Project project = openInput({sampleCase(file)}).project;
        GW_NEAR(caseTheta(project, {"capital_returns=drop"}), 0.354, 0.0006);
        QCOMPARE(stepOf(Sample(project.events(), scenarioWith({"capital_returns=drop"})), rule).removed, removed);
    }

    void rowsOfADayArePartsOrListings_data() {
        QTest::addColumn<QByteArray>("rows");
        QTest::addColumn<QString>("settings");
        QTest::addColumn<QString>("left");
        const auto add = [](const char* name, const QByteArray& rows, const char* left,
                            const char* settings = "seed=1") { QTest::newRow(name) << rows << settings << left; };
        const QByteArray first = "A,2010-03-01,0.2,100,10,9.8,ordinary,";
        add("revised", first + "\nA,2010-03-01,0.209,100,10,9.8,,\n", "03-01 0.209");
        add("beyond 5%", first + "\nA,2010-03-01,0.212,100,10,9.8,,\n", "03-01 0.412");
        add("another type", first + "\nA,2010-03-01,0.2,100,10,9.8,special,\n", "03-01 0.4");
        add("other franking", first + "\nA,2010-03-01,0.2,0,10,9.8,ordinary,\n", "03-01 0.4");
        add("relisted beside a special",
            first + "\nA,2010-03-01,0.201,100,10,9.8,,\nA,2010-03-01,0.5,100,10,9.8,special,\n", "03-01 0.701");
        add("parts that disagree on price", first + "\nA,2010-03-01,0.5,0,10,9.7,special,\n", "");
        add("a part with no price", first + "\nA,2010-03-01,0.5,0,,,special,\n", "03-01 0.7");
        add("scrip takes its day", first + "\nA,2010-03-01,0.5,0,10,9.8,scrip,\n", "", "capital_returns=drop");
        add("so does a condition", first + "\nA,2010-03-01,0.5,0,10,9.8,scrip,\n", "",
            "condition=dividend_type != scrip");
        add("a rival's fault is its own", first + "first_only\nA,2010-03-01,0.2,,10,9.8,,second_only\n", "03-01 0.2");
        add("three days apart", first + "first_only\nA,2010-03-04,0.2,100,10,10,,second_only\n", "03-01 0.2");
        add("second preferred", first + "first_only\nA,2010-03-04,0.2,100,10,10,,second_only\n", "03-04 0.2",
            "sources=matched+second");
        add("four days apart", first + "first_only\nA,2010-03-05,0.2,100,10,10,,second_only\n", "03-01 0.2, 03-05 0.2");
        add("another dividend nearby", first + "first_only\nA,2010-03-02,0.5,100,10,9.5,,second_only\n",
            "03-01 0.2, 03-02 0.5");
    }

    void rowsOfADayArePartsOrListings() {
        QFETCH(QByteArray, rows);
        QFETCH(QString, settings);
        QFETCH(QString, left);
        QCOMPARE(dividendsLeft(rows, {settings}), left);
        QByteArrayList lines = rows.trimmed().split('\n');
        std::ranges::reverse(lines);
        QCOMPARE(dividendsLeft(lines.join('\n') + '\n', {settings}), left);
    }

    void theLaterFileWinsEvenAfterAnExport() {
        const Source larger = pasted(dayHeader + QByteArray("A,2010-03-01,0.205,100,10,9.8,,\n"));
        const Source smaller = pasted(dayHeader + QByteArray("A,2010-03-01,0.2,100,10,9.8,,\n"));
        const SharedEvents events = importDataset({{{larger, smaller}, {}}})->events;
        QCOMPARE(Sample(events, {}).events().front()->dividend, 0.2);
        QCOMPARE(Sample(eventsFrom(eventsCsv(*events)), {}).events().front()->dividend, 0.2);
        QCOMPARE(Sample(importDataset({{{smaller, larger}, {}}})->events, {}).events().front()->dividend, 0.205);
        QVERIFY(!importDataset({{{smaller, smaller}, {}}})->events->has("listing_order"));
    }

    void aBlankVolumeIsNoTrade() {
        int count = 0;
        const Sample sample(simulated(100,
                                      [&](Event& event) {
                                          event.exVolume = ++count % 10 == 0 ? missing : event.exVolume;
                                          event.securityType =
                                              count % 10 == 1 ? SecurityType::Unknown : event.securityType;
                                      }),
                            {});
        QCOMPARE(sample.events().size(), 90U);
        QCOMPARE(stepOf(sample, "traded").blank, 10U);
        QCOMPARE(stepOf(sample, "security").blank, 10U);
        QCOMPARE(stepOf(sample, "security").removed, 0U);
    }

    void conditionsCompareInTheColumnsType_data() {
        QTest::addColumn<QString>("condition");
        QTest::addColumn<QString>("kept");
        for (const auto& [condition, kept] :
             std::vector<std::pair<const char*, const char*>>{{"trades > 250", "AAA CCC"},
                                                              {"trades <= 1,200", "AAA BBB CCC"},
                                                              {"trades != 90", "AAA CCC DDD"},
                                                              {"listed >= 2004-02-01", "BBB CCC"},
                                                              {"listed < 1 Feb 2004", "AAA"},
                                                              {"payout > 9", "AAA CCC"},
                                                              {"payout < 70%", "BBB"},
                                                              {"payout = n.m.", "DDD"},
                                                              {"code = 007", "AAA"},
                                                              {"ticker = bbb.AX", "BBB"},
                                                              {"ticker != ASX:AAA", "BBB CCC DDD"},
                                                              {"dividend > 25c", "CCC DDD"},
                                                              {"cum_price = $10", "AAA BBB CCC DDD"}})
            QTest::newRow(condition) << condition << kept;
    }

    void conditionsCompareInTheColumnsType() {
        QFETCH(QString, condition);
        QFETCH(QString, kept);
        const QByteArray english =
            "ticker,ex_date,dividend,franking_pct,cum_price,ex_price,trades,listed,payout,code\n"
            "AAA,13/3/2010,0.1,100,10,9.9,\"1,200\",2/1/2004,85%,007\nBBB,13/3/2010,0.2,100,10,9.9,90,1/2/"
            "2004,8.5%,070\n"
            "CCC,13/3/2010,0.3,100,10,9.9,300,1/3/2004,100%,700\nDDD,13/3/2010,0.4,100,10,9.9,n/a,,n.m.,\n";
        const QByteArray foreign =
            "ticker;ex_date;dividend;franking_pct;cum_price;ex_price;trades;listed;payout;code\n"
            "AAA;3/13/2010;0,1;100;10;9,9;1.200;1/2/2004;85%;007\nBBB;3/13/2010;0,2;100;10;9,9;90;2/1/2004;8,5%;070\n"
            "CCC;3/13/2010;0,3;100;10;9,9;300;3/1/2004;100%;700\nDDD;3/13/2010;0,4;100;10;9,9;n/a;;n.m.;\n";
        for (const SharedEvents& events :
             {eventsFrom(english), eventsFrom(foreign), eventsFrom(eventsCsv(*eventsFrom(foreign)))}) {
            const Sample sample(events, scenarioWith({"condition=" + condition}));
            QStringList tickers;
            for (const Event* event : sample.events())
                tickers.append(event->ticker);
            QCOMPARE(tickers.join(' '), kept);
        }
    }

    void aConditionThatDoesNothingOrEverythingSaysSo() {
        const SharedEvents events = openInput({sampleCase("own-column.csv")}).project.events();
        const auto noticesOf = [&](const QString& condition) {
            return Sample(events, scenarioWith({"condition=" + condition})).notices().join(' ');
        };
        QCOMPARE(Sample(events, scenarioWith({"condition=trades > 250"})).events().size(), 30U);
        GW_CONTAINS(noticesOf("market_cap > 500"), "\"Market cap > $0.0005m\" removes nothing");
        GW_CONTAINS(noticesOf("trades < 0"), "removes every event");
        GW_CONTAINS(noticesOf("trades > many"), "not applied");
    }
};

GW_SUITE(FirmDayTest)

class FirmDaySharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theExchangesHolidaysAreKnown() {
        GW_NEEDS_SHARED();
        // The index's own dates, but for the extra Easter Tuesday of 2011 and Anzac Monday of 2010.
        const std::vector<CsvRow> index = readCsv(shared("data/asx/index.csv"));
        const auto dateOf = [](const CsvRow& row) { return QDate::fromString(row.at("date"), Qt::ISODate); };
        QStringList surprises;
        for (std::size_t i = 1; i < index.size(); ++i)
            if (exchangeDaysApart(dateOf(index[i - 1]), dateOf(index[i])) != 1)
                surprises.append(index[i].at("date"));
        QCOMPARE(surprises, (QStringList{"2010-04-27", "2011-04-27"}));
    }
};

GW_SUITE_WITH(FirmDaySharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "firm_day_test.moc"
