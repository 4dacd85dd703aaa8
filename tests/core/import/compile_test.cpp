#include "project/data_checks.h"
#include "support/support.h"

#include <cmath>

namespace gw::test {
namespace {

/// Weekdays of 2012 and early 2013, a flat index, and a share that alternates between $10 and $10.10.
std::vector<TableInput> smallMarket(const QByteArray& dividends, const std::map<QString, QByteArray>& others = {},
                                    double splitFactor = 1) {
    QByteArray index = "date,level\n";
    QByteArray prices = "ticker,date,close,volume,adjusted_close\n";
    int day = 0;
    for (QDate date(2012, 1, 2); date < QDate(2013, 4, 1); date = date.addDays(date.dayOfWeek() == 5 ? 3 : 1)) {
        const QByteArray iso = date.toString(Qt::ISODate).toUtf8();
        const double close = ++day % 2 == 0 ? 10 : 10.1;
        index += iso + ",100\n";
        if (date != QDate(2013, 3, 18))
            prices += "AAA," + iso + ',' + QByteArray::number(date > QDate(2013, 3, 5) ? close / splitFactor : close) +
                      ",7," + QByteArray::number(close) + '\n';
    }
    std::vector<TableInput> tables{
        {{pasted(dividends)}, {"dividends"}}, {{pasted(prices)}, {"prices"}}, {{pasted(index)}, {"index"}}};
    for (const auto& [table, text] : others)
        tables.push_back({{pasted(text)}, {table}});
    return tables;
}

constexpr const char* dividendHeader = "ticker,ex_date,dividend,franking_pct,currency\n";

class CompileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void pricesAndVolatilityFollowTheDefinitions() {
        const SharedDataset data = importDataset(smallMarket(
            QByteArray(dividendHeader) +
            "AAA,2013-03-18,20,100,\nAAA,2013-03-09,20,100,\nAAA,2012-02-01,0,100,\nZZZ,2013-03-04,20,0,\n"));
        const std::vector<Event>& events = data->events->events();
        QCOMPARE(events.size(), 4U);
        QVERIFY(std::isnan(events[0].volatility));  // too few returns
        QVERIFY(std::isnan(events[1].cumPrice));    // a Saturday
        QCOMPARE(events[2].dividend, 0.2);          // cents, by the yield
        QCOMPARE(events[2].exPrice, events[2].cumPrice);
        QCOMPARE(events[2].exVolume, 0.0);
        GW_NEAR(events[2].volatility, (0.01 + (0.1 / 10.1)) / 2, 1e-6);
        QVERIFY(std::isnan(events[3].exPrice));
        QVERIFY(data->events->market()->data.prices.value("AAA").size() > 300);
    }

    void currenciesAnnouncementsAndSplits() {
        const QByteArray dividends =
            QByteArray(dividendHeader) + "AAA,2012-09-03,0.2,100,NZD\nAAA,2013-03-04,0.2,100,USD\n";
        const std::map<QString, QByteArray> others{
            {"exchange_rates", "currency,date,units_per_aud\nUSD,2013-03-01,0.8\n"},
            {"announcements",
             "ticker,date,price_sensitive\nAAA,2013-03-01,yes\nAAA,2013-03-03,yes\nAAA,2012-09-03,no\n"}};
        const SharedDataset data = importDataset(smallMarket(dividends, others, 2));
        const std::vector<Event>& events = data->events->events();
        QVERIFY(std::isnan(events[0].dividend));

        GW_CONTAINS(openWarnings(checkResults(Project(data), Sample(data->events, {}))).join(' '),
                    "AAA 2012-09-03 (NZD)");
        QCOMPARE(events[1].dividend, 0.25);
        QCOMPARE(events[1].currency, "USD");
        QCOMPARE(events[0].announcement, Announcement::None);
        QCOMPARE(events[1].announcement, Announcement::Both);  // Sunday's counts on Monday
        QCOMPARE(events[0].capitalChange, 0.0);
        QCOMPARE(events[1].capitalChange, 1.0);
    }

    void twoVendorsAreReconciled() {
        const QByteArray first =
            QByteArray(dividendHeader) + "AAA,2012-06-04,0.2,100,\nAAA,2012-09-03,0.2,100,\nAAA,2013-03-04,0.2,100,\n";
        const QByteArray second =
            "Code,Ex Date,DPS (cents),Franking\nAAA,4/6/2012,20,100\nAAA,3/9/2012,20,80\nAAA,5/3/2013,20,100\n";
        const SharedDataset data = importDataset(smallMarket(first, {{"second_dividends", second}}));
        QCOMPARE(data->events->events().size(), 5U);
        QCOMPARE(data->events->events()[0].source, VendorMatch::Matched);
        QCOMPARE(data->nearMisses,
                 (std::vector<NearMiss>{{"AAA", QDate(2012, 9, 3), "franking_pct", "100", "80"},
                                        {"AAA", QDate(2013, 3, 4), "ex_date", "2013-03-04", "2013-03-05"}}));
    }

    void vendorsMatchToTheCoarserRounding() {
        const auto matches = [](const QByteArray& first, const QByteArray& second) {
            const QByteArray row = dividendHeader + QByteArray("AAA,2013-03-04,");
            return importDataset(smallMarket(row + first + ",\n", {{"second_dividends", row + second + ",\n"}}))
                ->nearMisses.empty();
        };
        QVERIFY(matches("0.459359,100", "0.459,100.0"));
        QVERIFY(matches("0.52,33", "0.520095,33.33"));
        QVERIFY(matches("45.9c,100", "0.459359,100"));
        QVERIFY(!matches("0.520,100", "0.524,100"));
        QVERIFY(!matches("0.5,100", "0.54,100"));
        QVERIFY(!matches("0.459,100", "0.4596,100"));
    }

    void conflictingPricesAreRefused() {
        std::vector<TableInput> tables = smallMarket(QByteArray(dividendHeader) + "AAA,2013-03-04,0.2,100,\n");
        tables[1].sources.push_back(pasted("ticker,date,close\nAAA,2013-03-04,99\n"));
        GW_CONTAINS(errorFrom([&] { (void)importDataset(tables); }), "AAA 2013-03-04");
    }
};

GW_SUITE(CompileTest)

class CompileSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theRealTablesGiveTheReferenceEvents() {
        GW_NEEDS_SHARED();
        const SharedEvents compiled = importDataset(realTables())->events;
        const EventSet& reference = *realProject().events();
        QCOMPARE(compiled->events().size(), reference.events().size());
        for (const Field& field : reference.fields()) {
            for (const Event& event : reference.events()) {
                const Cell ours = field.get(compiled->withSerial(event.serial));
                QVERIFY2(ours == field.get(event) || std::abs(numberOf(ours) - numberOf(field.get(event))) <= 1e-9,
                         qPrintable(event.name() + ' ' + field.key));
            }
        }
    }
};

GW_SUITE_WITH(CompileSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "compile_test.moc"
