#include "base/files.h"
#include "dropoff/rules/custom.h"
#include "support/market_tables.h"
#include "support/support.h"
#include "ui/driver.h"

#include <QPlainTextEdit>

namespace gw::test {
namespace {

bool showsWarning(const Driver& driver) {
    return driver.window.findChild<QWidget*>("dataWarnings")->isVisible();
}

class ChecksPageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRemedyIsShownFirstAndCanBeUndone() {
        SimulatedMarket tables = simulateMarket({.events = 300});
        Driver driver;
        driver.window.storage().adopt(importDataset(tablesOf(tables)));
        driver.settle();
        const QString clean = driver.label("headline_theta");
        QVERIFY(!showsWarning(driver));
        for (DatedValue& day : tables.market.index)
            day.date = day.date.addDays(-1);
        driver.window.storage().adopt(importDataset(tablesOf(tables)));
        driver.settle();
        GW_CONTAINS(driver.label("headline_warnings"), "Weekend dates");
        driver.press("seeChecks");
        QCOMPARE(driver.window.workspace().currentId(), "checks");
        driver.press("remedy_weekend_dates");
        QVERIFY(showsWarning(driver));
        GW_CONTAINS(childOf<QPlainTextEdit>(driver.window, "changeSummary").toPlainText(), "300 altered");
        driver.press("acceptChange");
        QCOMPARE(driver.label("headline_theta"), clean);
        QCOMPARE(driver.label("status_weekend_dates"), "remedied");
        QVERIFY(!showsWarning(driver));
        driver.window.document().undoStack().undo();
        driver.settle();
        QVERIFY(showsWarning(driver));
    }

    void aWarningStaysUntilAcceptedWithAReason() {
        Driver driver(sampleCase("relisted.csv"));
        driver.open("checks");
        driver.press("accept_relisted");
        driver.answer({{"reason", ""}});
        GW_CONTAINS(driver.label("error"), "reason is needed");
        driver.answer({{"reason", "Weekly lists"}});
        QVERIFY(!showsWarning(driver));
        driver.press("reopen_relisted");
        QVERIFY(showsWarning(driver));
    }

    void aRefreshWaitsToBeAccepted() {
        const QString path = scratchFile("live.csv", eventsCsv(*simulated(100)));
        Driver driver(path);
        driver.trigger("Refresh from sources…");
        GW_CONTAINS(driver.messages(), "No source file has changed");
        writeFile(path, eventsCsv(*simulated(120)));
        driver.trigger("Refresh from sources…");
        QCOMPARE(driver.label("headline_n"), "N 100");
        driver.press("acceptChange");
        QCOMPARE(driver.label("headline_n"), "N 120");
    }

    void anExDateWithoutMarketDataAsksForItsPrices() {
        Driver driver(scratchFile("plain.csv", eventsCsv(*simulated(100))));
        driver.window.document().select({5});
        driver.trigger("Correct event…");
        choose(childOf<QComboBox>(driver.window, "column"), "ex_date");
        driver.answer({{"value", "2005-03-01"}, {"reason", "filing"}});
        GW_CONTAINS(driver.label("error"), "Cum price is needed");
        driver.answer({{"cum_price", "10"}, {"ex_price", "9.9"}, {"market_return", "0.001"}});
        QCOMPARE(driver.window.document().project().events()->withSerial(5).exPrice, 9.9);
        QVERIFY(!showsWarning(driver));
    }

    void thePanelSaysWhatWasUsed() {
        Driver driver(scratchFile("few.csv", eventsCsv(*simulated(150))));
        const QComboBox& preset = childOf<QComboBox>(driver.window, "preset");
        QCOMPARE(preset.currentText(), "Defaults");
        driver.window.document().set(key::condition, QStringList{"dividend > 0.01"});
        driver.settle();
        QCOMPARE(preset.currentText() + preset.placeholderText(), "Defaults, modified");
        driver.press("useJackknife");
        GW_CONTAINS(driver.label("headline_method"), "jackknife errors");
        choose(childOf<QComboBox>(driver.window, "estimator"), "fgls");
        QCOMPARE(driver.label("unapplied_model"), "not used");
    }
};

GW_SUITE(ChecksPageTest)

}  // namespace
}  // namespace gw::test

#include "checks_page_test.moc"
