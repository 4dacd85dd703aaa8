#include "dropoff/regression.h"
#include "support/support.h"

#include <QTest>

#include <algorithm>

namespace gw::test {
namespace {

class ConditionsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void conditionsKeepWhatTheySay_data() {
        QTest::addColumn<QString>("condition");
        QTest::addColumn<QString>("kept");
        for (const auto& [condition, kept] :
             std::vector<std::pair<const char*, const char*>>{{"sector is one of banks, Mining", "AB"},
                                                              {"sector is not one of Banks, Mining", "CDE"},
                                                              {"sector is one of \"Food, drink\", Banks", "AD"},
                                                              {"sector = Banks or market_cap > 3bn", "ADE"},
                                                              {"sector = Oil or gas", "C"},
                                                              {"sector = Oil or gas or sector = Banks", "AC"},
                                                              {"market_cap <= 2000m", "AB"},
                                                              {"market_cap <= 2000000000", "AB"},
                                                              {"market_cap is one of 1bn, 3000m", "AC"}})
            QTest::newRow(condition) << condition << kept;
    }

    void conditionsKeepWhatTheySay() {
        QFETCH(const QString, condition);
        QFETCH(const QString, kept);
        const SharedEvents events = eventsFrom(
            "ticker,ex_date,dividend,franking_pct,cum_price,ex_price,market_cap,sector\n"
            "A,2013-03-04,0.1,100,5,4.9,1000000000,Banks\nB,2013-03-04,0.1,100,5,4.9,2000000000,Mining\nC,2013-03-04,0."
            "1,100,5,4.9,3000000000,Oil or gas\n"
            "D,2013-03-04,0.1,100,5,4.9,4000000000,\"Food, drink\"\nE,2013-03-04,0.1,100,5,4.9,5000000000,\n");
        const Sample sample(events, scenarioWith({"condition=" + condition}));
        QString tickers;
        for (const Event* event : sample.events())
            tickers += event->ticker;
        QCOMPARE(tickers, kept);
    }

    void winsorisingPullsInEachTail() {
        const Sample sample(simulated(201), {});
        const auto drops = [&](const QString& setting) {
            const Regression regression(sample.events(), Method(sample.source(), scenarioWith({setting})));
            std::vector<double> y(regression.design.y().begin(), regression.design.y().end());
            std::ranges::sort(y);
            return y;
        };
        std::vector<double> expected = drops("winsorise_pct=0");
        std::fill_n(expected.begin(), 10, expected[10]);
        std::fill_n(expected.rbegin(), 10, expected[190]);
        const std::vector<double> found = drops("winsorise_pct=5");
        for (std::size_t i = 0; i < found.size(); ++i)
            GW_NEAR(found[i], expected[i], 1e-12);
    }
};

GW_SUITE(ConditionsTest)

}  // namespace
}  // namespace gw::test

#include "conditions_test.moc"
