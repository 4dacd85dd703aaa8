#include "base/text.h"
#include "dropoff/rules/rule.h"
#include "dropoff/rules/size.h"
#include "exhibit/exhibit_json.h"
#include "pages/catalogue.h"
#include "pages/challenge/resample.h"
#include "pages/headline.h"
#include "shell/appearance.h"
#include "stats/random.h"
#include "support/support.h"
#include "ui/driver.h"
#include "widgets/figure_view.h"
#include "widgets/table_view.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QDropEvent>
#include <QHeaderView>
#include <QLineEdit>
#include <QMimeData>
#include <QSettings>
#include <QTabWidget>
#include <QTest>

namespace gw::test {
namespace {

void clickPoint(FigureView& view, std::size_t series, std::size_t index) {
    view.repaint();
    QTest::mouseClick(&view, Qt::LeftButton, {},
                      view.position(0, view.figure().plots[0].series[series].points[index]).toPoint());
}

class WindowTest : public QObject {
    Q_OBJECT

    static void compareWithFreshComputation(Driver& driver) {
        const Project fresh = demoProject().withScenario(driver.window.document().scenario());
        const Headline expected(fresh, {});
        QCOMPARE(driver.label("headline_theta"), "θ " + formatNumber(expected.estimate.requireTheta().value));
        QCOMPARE(driver.label("headline_n"), "N " + formatCount(expected.estimate.events));
        for (const FunnelStep& step : expected.funnel)
            QCOMPARE(driver.window.findChild<QLabel*>("removed_" + step.rule->id)->text(),
                     step.active ? formatNumber(-static_cast<double>(step.removed), 0) : QString());
        QCOMPARE(toJson(childOf<FigureView>(driver.window).figure()),
                 toJson(makeSheet(page::intervals(), fresh).figures[0]));
    }

private Q_SLOTS:
    void theThemeIsSavedByNameAndOldNumbersAreRead() {
        for (const auto& [number, theme] : {std::pair(0, Theme::Desktop), {1, Theme::Light}, {2, Theme::Dark}}) {
            QSettings().setValue("theme", number);
            QCOMPARE(chosenTheme(), theme);
        }
        chooseTheme(Theme::Light);
        QCOMPARE(QSettings().value("theme").toString(), "light");
        QCOMPARE(chosenTheme(), Theme::Light);
        chooseTheme(Theme::Desktop);
    }

    void toggleUndoRedo() {
        Driver driver;
        QCOMPARE(driver.label("headline_simulated"), "Simulated");
        const QAbstractItemModelTester tester(childOf<TableView>(driver.window).model());
        const QString before = driver.label("headline_theta");
        driver.press("rule_size");
        QCOMPARE(driver.window.document().scenario()[key::minSizePct], 0.0);
        compareWithFreshComputation(driver);
        const QString after = driver.label("headline_theta");
        QVERIFY(after != before);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.label("headline_theta"), before);
        QVERIFY(childOf<QCheckBox>(driver.window, "rule_size").isChecked());
        driver.key(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(driver.label("headline_theta"), after);
    }

    void aBurstOfTogglesEndsOnTheRightAnswer() {
        Driver driver;
        stats::Random random(7);
        const QStringList rules{"size", "traded", "security", "capital_change", "announcement", "special", "extreme"};
        for (int toggle = 0; toggle < 50; ++toggle) {
            click(
                childOf<QCheckBox>(driver.window, "rule_" + rules[static_cast<qsizetype>(random.index(rules.size()))]));
            QTest::qWait(static_cast<int>(random.index(4)));
        }
        driver.settle();
        QCOMPARE(driver.window.document().undoStack().count(), 50);
        compareWithFreshComputation(driver);
    }

    void aStepShowsItsEventsAndTheyCanBeExcluded() {
        Driver driver;
        const SheetPage& page = driver.open("stability");
        const QString removed = exactText(page.sheet()->tables[0].rows[3].cells[1]);
        clickPoint(childOf<FigureView>(page), 0, 3);
        driver.settle();
        driver.press("details");
        const auto& inspected = childOf<QComboBox>(driver.window, "inspected");
        QCOMPARE(inspected.itemText(0) + ", " + inspected.itemText(1), removed);
        driver.press("excludeEvent");
        driver.answer({{"reason", " "}});
        GW_CONTAINS(driver.label("error"), "reason is needed");
        driver.answer({{"reason", "<b>takeover"}});
        QCOMPARE(driver.label("headline_n"), "N 2,994");  // the three pairs that had gone by that step
        GW_CONTAINS(driver.label("eventStatus"), "Excluded: <b>takeover");
        driver.press("restoreEvent");
        QCOMPARE(driver.label("headline_n"), "N 3,000");
    }

    void aClickPreviewsACombinationAndAButtonAdoptsIt() {
        Driver driver;
        const SheetPage& page = driver.open("multiverse");
        clickPoint(childOf<FigureView>(page), 0, 383);
        driver.settle();
        const int row = childOf<TableView>(page).currentRow();
        QVERIFY(row >= 382);  // two points can share a pixel
        const QString theta = page.sheet()->tables[1].textAt(row, 3);
        QCOMPARE(driver.window.document().scenario(), Scenario());
        GW_CONTAINS(driver.label("preview"), theta);
        driver.press("adopt");
        QCOMPARE(driver.label("headline_theta"), "θ " + theta);
    }

    void eventsAreSearchedAndSorted() {
        Driver driver;
        driver.window.workspace().open("events");
        driver.press("sampleOnly");
        QTest::keyClicks(&childOf<QLineEdit>(driver.window, "search"), "traded 2005");
        driver.settle();
        auto& table = childOf<TableView>(driver.window, "table_events");
        table.horizontalHeader()->setSortIndicator(3, Qt::DescendingOrder);
        driver.settle();
        const Grid& grid = table.gridModel().grid();
        QVERIFY(grid.rows > 3);
        QVERIFY(grid.rows < 40);
        for (std::size_t row = 1; row < grid.rows; ++row) {
            QVERIFY(exactText(grid.cell(row, 2)) == "Traded both days");
            QVERIFY(grid.cell(row, 3) <= grid.cell(row - 1, 3));
        }
    }

    void slowWorkLeavesTheWindowLiveAndCanBeCancelled() {
        Driver driver;
        driver.window.document().set(key::draws, 1000000);
        driver.window.workspace().open("resample");
        click(childOf<QCheckBox>(driver.window, "rule_size"));
        QTRY_VERIFY(driver.label("headline_n") != "N 3,000");
        QTRY_VERIFY(driver.window.findChild<QPushButton*>("cancel")->isVisible());
        driver.press("cancel");
        QCOMPARE(driver.label("message"), "Cancelled.");
    }

    void whatCannotBeShownSaysWhy() {
        Driver driver(scratchFile("franked.csv", eventsCsv(*simulated(60, [](Event& e) { e.frankingPct = 100; }))));
        QCOMPARE(driver.label("headline_theta"), "θ –");
        GW_CONTAINS(driver.label("headline_messages"), "same franking");
        driver.open("stability");
        GW_CONTAINS(driver.label("message"), "same franking");
        driver.window.openPaths({scratchPath("absent.csv")});
        driver.settle();
        GW_CONTAINS(driver.messages(), "absent.csv cannot be read");
        QCOMPARE(driver.label("headline_n"), "N 60");
    }

    void aDroppedFileOpens() {
        Driver driver;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(source("tests/fixtures/events.xlsx"))});
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window, &enter);
        QCoreApplication::sendEvent(&driver.window, &drop);
        driver.settle();
        QCOMPARE(driver.label("headline_n"), "N 24");
    }

    void aBadInputIsMarkedAtItsField() {
        Driver driver;
        auto& tabs = childOf<QTabWidget>(driver.open("companies"));
        tabs.setCurrentIndex(3);
        QAbstractItemModel* model = childOf<QTableView>(driver.window, "input_benchmark_mix").model();
        const QAbstractItemModelTester tester(model);
        model->setData(model->index(0, 1), "25%");
        driver.settle();
        GW_CONTAINS(model->index(0, 1).data(Qt::ToolTipRole).toString(), "sum to 1.05");
        GW_CONTAINS(driver.label("inputNote_benchmark_mix"), "sum to 1.05");
        model->setData(model->index(1, 1), "0.55");
        driver.settle();
        QVERIFY(childOf<FigureView>(driver.window).figure().plots[0].x.categories.contains("Benchmark mix  0.68"));
    }
};

GW_SUITE(WindowTest)

class WindowSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theRealDataOpenLive() {
        GW_NEEDS_SHARED();
        Driver driver(shared("data/asx/events.csv"));
        QCOMPARE(driver.label("headline_theta") + driver.label("headline_n"), "θ 0.347N 1,928");
        GW_CONTAINS(childOf<QToolButton>(driver.window, "rulesWithoutData").text(), "other data");
        driver.press("rule_size");
        const QJsonValue cli =
            runCli({"estimate", shared("data/asx/events.csv"), "--set", "min_size_pct=0", "--json"}).json();
        const Table& shown = driver.open("intervals").sheet()->tables[0];
        for (qsizetype i = 0; i < 8; ++i)
            QCOMPARE(shown.rows[i].cells[3], Cell(cli["fits"][i]["theta"].toDouble()));
    }
};

GW_SUITE_WITH(WindowSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "window_test.moc"
