#include "base/text.h"
#include "dropoff/rules/custom.h"
#include "panels/inspector.h"
#include "shell/workspace.h"
#include "support/support.h"
#include "ui/driver.h"
#include "widgets/figure_view.h"
#include "widgets/table_view.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QListWidget>
#include <QMouseEvent>
#include <QTest>
#include <QWheelEvent>

#include <algorithm>

namespace gw::test {
namespace {

void drag(QWidget& widget, QPointF from, QPointF to, Qt::MouseButton button = Qt::LeftButton) {
    QTest::mousePress(&widget, button, {}, from.toPoint());
    QMouseEvent move(QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton, button, {});
    QCoreApplication::sendEvent(&widget, &move);
    QTest::mouseRelease(&widget, button, {}, to.toPoint());
}

void clickRow(TableView& table, int row, Qt::KeyboardModifiers keys = {}) {
    table.scrollTo(table.model()->index(row, 0));
    QTest::mouseClick(table.viewport(), Qt::LeftButton, keys, table.visualRect(table.model()->index(row, 0)).center());
}

class ExploringTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBoxSelectsEventsEverywhereAndOneReasonExcludesThem() {
        Driver driver;
        auto& view = childOf<FigureView>(driver.open("scatter"));
        QVERIFY(!driver.window.findChild<Inspector*>()->isVisible());
        view.repaint();
        const QRectF area = view.viewport(0).area;
        drag(view, area.topLeft() - QPointF(3, 3), {area.right() + 3, area.top() + (area.height() / 4)});
        driver.settle();
        const std::vector<int> selection = driver.window.document().selection();
        QVERIFY(selection.size() > 3);
        QVERIFY(selection.size() < 500);
        const QString without = driver.label("thetaWithout");

        driver.window.workspace().open("events");
        driver.settle();
        QCOMPARE(childOf<TableView>(driver.window, "table_events").selectedRows().size(), selection.size());
        driver.press("excludeEvent");
        driver.answer({{"reason", "boxed"}});
        QCOMPARE(driver.label("headline_n"), "N " + formatCount(3000 - selection.size()));
        GW_CONTAINS(without, "→ " + driver.label("headline_theta").mid(2));
        QCOMPARE(driver.window.document().undoStack().count(), 1);
        driver.key(Qt::Key_Escape);
        QVERIFY(!driver.window.findChild<Inspector*>()->isVisible());
    }

    void shiftAndControlExtendASelectionThatIsConfirmedAtOnce() {
        Driver driver;
        auto& table = childOf<TableView>(driver.open("review"), "table_queue");
        clickRow(table, 1);
        clickRow(table, 3, Qt::ShiftModifier);
        clickRow(table, 6, Qt::ControlModifier);
        QCOMPARE(driver.label("selected"), "4 events selected");
        driver.press("confirmEvent");
        driver.answer({{"reason", "filings"}});
        GW_CONTAINS(driver.label("answer"), "4 of");
    }

    void aPortfoliosBarSelectsItsEvents() {
        Driver driver;
        auto& view = childOf<FigureView>(driver.open("portfolios"));
        view.repaint();
        const Point bar = view.figure().plots[0].series[0].points[4];
        QTest::mouseClick(&view, Qt::LeftButton, {}, view.position(0, {bar.x, bar.y / 2}).toPoint());
        QCOMPARE(driver.label("selected"), "150 events selected");
    }

    void aChartZoomsPansAndResets() {
        Driver driver;
        for (const char* page : {"scatter", "portfolios", "groups"}) {
            auto& view = childOf<FigureView>(driver.open(page));
            const auto shown = [&] {
                view.repaint();
                return view.viewport(0);
            };
            const Viewport whole = shown();
            const QPointF middle = whole.area.center();
            QWheelEvent wheel(middle, middle, {}, {0, 240}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
            QCoreApplication::sendEvent(&view, &wheel);
            const Viewport close = shown();
            GW_NEAR((close.y.high - close.y.low) / (whole.y.high - whole.y.low), 0.64, 1e-6);
            drag(view, middle, middle + QPointF(-30, 30), Qt::MiddleButton);
            QVERIFY(shown().y.low > close.y.low);
            QTest::keyClick(&view, Qt::Key_0);
            QCOMPARE(shown().y.low, whole.y.low);
        }
    }

    void outliersAreMarkedAsTheBoundMoves() {
        Driver driver;
        const SheetPage& page = driver.open("scatter");
        const auto marked = [&] {
            const std::vector<Series>& all = page.sheet()->figures[0].plots[0].series;
            const auto crosses = std::ranges::find(all, Mark::Crosses, &Series::mark);
            return crosses == all.end() ? 0 : crosses->points.size();
        };
        QCOMPARE(marked(), 0U);
        driver.press("rule_max_cooks");
        const std::size_t usual = marked();
        QCOMPARE(driver.label("count_outliers"), "−" + formatCount(usual));
        QTest::keyClick(&childOf<QDoubleSpinBox>(driver.window, "max_cooks"), Qt::Key_Down);
        driver.settle();
        QVERIFY(marked() > usual);
    }

    void eachRuleSaysWhatSwitchingItWouldDo() {
        Driver driver;
        QVERIFY(QTest::qWaitFor([&] { return !driver.label("effect_size").isEmpty(); }, 60000));
        const QString promised = driver.label("effect_size").mid(1);
        driver.press("rule_size");
        GW_CONTAINS(driver.label("headline_change"), promised + " by your last change");
    }

    void aFilterBecomesAConditionInTheUnitsOnScreen() {
        Driver driver;
        driver.window.workspace().open("events");
        driver.settle();
        const Grid& grid = childOf<TableView>(driver.window, "table_events").gridModel().grid();
        QCOMPARE(grid.rows, 3000U);
        driver.press("filter");
        choose(childOf<QComboBox>(driver.window, "column"), "market_cap");
        driver.answer({{"value", "5000"}});
        const auto large = static_cast<std::size_t>(std::ranges::count_if(
            demoProject().sample()->events(), [](const Event* e) { return e->marketCap >= 5e9; }));
        QCOMPARE(grid.rows, large);
        QCOMPARE(driver.label("headline_n"), "N 3,000");
        driver.press("makeCondition");
        QCOMPARE(driver.label("headline_n"), "N " + formatCount(large));

        driver.press("filter");
        choose(childOf<QComboBox>(driver.window, "column"), "currency");
        childOf<QListWidget>(driver.window, "values").item(1)->setCheckState(Qt::Checked);
        driver.answer({});
        driver.press("makeCondition");
        QCOMPARE(driver.window.document().scenario()[key::condition],
                 (QStringList{"market_cap >= 5000m", "currency is one of USD"}));
    }

    void theSearchFindsPagesSettingsAndCommands() {
        Driver driver;
        const auto search = [&](const QString& words) {
            driver.key(Qt::Key_K, Qt::ControlModifier);
            auto& line = childOf<QLineEdit>(driver.window, "words");
            QTest::keyClicks(&line, words);
            QTest::keyClick(&line, Qt::Key_Return);
            driver.settle();
        };
        search("lally");
        QCOMPARE(driver.window.workspace().currentId(), "bounds");
        QVERIFY(!driver.window.findChild<QWidget*>("panel")->isVisible());
        search("method tuning constant");
        QCOMPARE(driver.window.focusWidget(), &childOf<QWidget>(driver.window, "tuning"));
        search("duplicate");
        QCOMPARE(driver.window.document().project().scenarios.size(), 2U);
    }

    void switchingScenarioIsNoChange() {
        Driver driver;
        driver.trigger("Duplicate");
        driver.press("rule_size");
        driver.window.document().markSaved(driver.window.document().revision());
        QTest::keyClick(&childOf<QComboBox>(driver.window, "scenario"), Qt::Key_Up);
        driver.settle();
        QCOMPARE(driver.label("headline_n"), "N 3,000");
        QCOMPARE(driver.label("headline_change"), QString());
        QCOMPARE(driver.window.document().undoStack().count(), 2);
        QVERIFY(!driver.window.isWindowModified());
    }

    void theStartScreenLeadsToTheWork() {
        Driver driver;
        for (const auto& [button, page] : {std::pair("startDemo", "intervals"), {"startLearn", "lessons"}}) {
            driver.window.showStart(true);
            driver.press(button);
            QVERIFY(childOf<Page>(driver.window, page).isVisible());
        }
    }

    void importedDataAndTypedCaptionsAreNotLost() {
        Driver driver;
        driver.window.storage().adopt(demonstrationDataset());
        QVERIFY(!driver.window.close());
        driver.reply("Cancel");
        driver.window.exporter().pin("intervals", driver.open("intervals").sheet()->figures[0], {},
                                     driver.window.document().project());
        driver.window.workspace().open("exhibits");
        driver.settle();
        driver.press("editExhibit");
        childOf<QPlainTextEdit>(childOf<QDialog>(driver.window)).setPlainText("Mine");
        QTest::keyClick(&childOf<QDialog>(driver.window), Qt::Key_Escape);
        QCOMPARE(driver.window.document().project().exhibits[0].edits.caption, "Mine");
    }

    void everyPageFitsASmallScreen() {
        Driver driver;
        driver.window.document().setScenario(
            scenarioWith({"draws=20", "lab_samples=10", "stability_steps=2", "vary=model=2,4", "estimator=ols"}), {});
        driver.window.document().select({5});
        driver.window.resize(1272, 680);
        for (const QString& page : driver.window.workspace().pageIds()) {
            driver.window.workspace().open(page);
            driver.settle();
            QCOMPARE(driver.window.size(), QSize(1272, 680));
            const Page& shown = *driver.window.workspace().currentPage();
            QVERIFY2(shown.minimumSizeHint().width() <= shown.width(), qPrintable(page));
        }
    }
};

GW_SUITE(ExploringTest)

class ExploringTestShared : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { GW_NEEDS_SHARED(); }

    void sixEventsAreExcludedWithOneReason() {
        Driver driver(shared("data/asx/events.csv"));
        clickRow(childOf<TableView>(driver.open("fragility"), "table_steps"), 6);
        driver.settle();
        QCOMPARE(driver.label("selected"), "6 events selected");
        GW_CONTAINS(driver.label("thetaWithout"), "Least squares  0.552 → 0.37");
        driver.press("excludeEvent");
        driver.answer({{"reason", "most influential"}});
        QCOMPARE(driver.label("headline_n"), "N 1,922");
    }
};

GW_SUITE_WITH(ExploringTestShared, shared)

}  // namespace
}  // namespace gw::test

#include "exploring_test.moc"
