#include "dialogs/figure_dialog.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/rules/period.h"
#include "pages/page_edits.h"
#include "shell/workspace.h"
#include "support/support.h"
#include "ui/driver.h"
#include "widgets/date_field.h"
#include "widgets/figure_view.h"
#include "widgets/table_view.h"

#include <QAbstractItemView>
#include <QCalendarWidget>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>
#include <QTreeWidget>

namespace gw::test {
namespace {

class EditingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aClickOnTheLegendHidesASeriesUntilItIsUndone() {
        Driver driver;
        auto& view = childOf<FigureView>(driver.open("intervals"));
        view.repaint();
        QTest::mouseClick(&view, Qt::LeftButton, {}, view.legendArea("Least squares").center().toPoint());
        GW_CONTAINS(view.figure().note, "Not drawn: Least squares.");
        driver.press("rule_traded");
        GW_CONTAINS(view.figure().note, "Not drawn: Least squares.");
        driver.window.document().undoStack().setIndex(0);
        driver.settle();
        QVERIFY(!view.figure().note.contains("Not drawn"));
    }

    void editsStayOnThePageAndGoWithAPin() {
        Driver driver;
        auto& view = childOf<FigureView>(driver.open("intervals"));
        driver.press("editFigure");
        auto& dialog = childOf<FigureDialog>(driver.window);
        dialog.findChild<QLineEdit*>("title")->setText("Theta is {theta}");
        dialog.findChild<QLineEdit*>("yLabel")->setText("Value of a credit");
        dialog.findChild<QPushButton*>("addNote")->click();
        dialog.findChild<QPushButton*>("pin")->click();
        driver.settle();
        QCOMPARE(view.figure().title, "Theta is " + driver.label("headline_theta").section(u' ', -1));
        QCOMPARE(view.figure().plots[0].y.label, "Value of a credit");
        QCOMPARE(driver.window.document().project().exhibits.at(0).edits.annotations.size(), 1U);
    }

    void aBundleIsReadOnlyUntilItIsCopied() {
        Driver driver(source("tests/fixtures/bundle-3-edition-3.zip"));
        const Document& document = driver.window.document();
        const Scenario reported = document.scenario();
        GW_CONTAINS(driver.label("receipt"), "It is verified");
        driver.press("rule_traded");
        QVERIFY(document.scenario() == reported);
        GW_CONTAINS(driver.messages(), "read-only");
        choose(childOf<QComboBox>(driver.window, "interval_list"), "market_adjust");
        QVERIFY(document.scenario() != reported && !document.isModified());

        driver.press("makeCopy");
        driver.press("rule_traded");
        QVERIFY(!differences(document.scenario(), reported).empty() && document.isModified());
        QCOMPARE(driver.messages(), QString());
    }

    void aColumnCanBeLeftOut() {
        Driver driver;
        for (const QString page : {"intervals", "events"}) {
            driver.window.workspace().open(page);
            driver.settle();
            auto& table = childOf<TableView>(*driver.window.workspace().currentPage());
            const auto shown = [&] {
                return table.horizontalHeader()->count() - table.horizontalHeader()->hiddenSectionCount();
            };
            const int before = shown();
            QMenu* menu = childOf<QToolButton>(driver.window, "columns").menu();
            Q_EMIT menu->aboutToShow();
            menu->actions().at(3)->trigger();
            QCOMPARE(shown(), before - 1);
        }
    }

    void theHeadlinesRowIsInView() {
        Driver driver;
        driver.window.resize(1280, 680);
        auto& table = childOf<TableView>(driver.open("intervals"), "table_results");
        QVERIFY(table.viewport()->rect().contains(table.visualRect(table.model()->index(7, 0)).center()));
    }

    void aSmallWindowScrollsSoThatEveryPlotCanBeRead() {
        Driver driver;
        driver.window.resize(1280, 560);
        for (const char* page : {"fan", "variance", "grid"}) {
            auto& view = childOf<FigureView>(driver.open(page));
            view.grab();
            QCOMPARE_GE(view.viewport(0).area.height(), 90);
            QCOMPARE_GE(childOf<TableView>(*driver.window.workspace().currentPage()).viewport()->height(),
                        4 * view.fontMetrics().height());
        }
    }

    void aPageRemembersItsViewAndALinkHasAWayBack() {
        Driver driver;
        Workspace& workspace = driver.window.workspace();
        driver.open("groups");
        choose(childOf<QComboBox>(driver.window, "view"), "periods");
        workspace.step(1);
        workspace.step(-1);
        QCOMPARE(workspace.currentId(), "periods");
        workspace.open("lessons");
        Q_EMIT workspace.currentPage()->pageWanted("imputation");
        driver.press("back");
        QCOMPARE(workspace.currentId(), "lessons");
    }

    void searchFindsFormerTitlesAndTheStudiesWords() {
        Driver driver;
        for (const auto& [words, page] : {std::pair("stability", "Stability"),
                                          {"removals", "Stability"},
                                          {"portfolios", "Residual variance"},
                                          {"confidence intervals", "Estimates"},
                                          {"side by side", "Bridge"},
                                          {"market adjustment", "Grid of models"},
                                          {"report", "Compose"},
                                          {"tax statistics", "Distribution rate"}}) {
            driver.trigger("Search…");
            auto& dialog = childOf<QDialog>(driver.window);
            childOf<QLineEdit>(dialog, "words").setText(words);
            GW_CONTAINS(childOf<QTreeWidget>(dialog).topLevelItem(0)->text(0), page);
            dialog.reject();
        }
    }

    void workGoesOnWhileItsPageIsOutOfView() {
        Driver driver;
        driver.window.workspace().open("resample");
        const auto* page = qobject_cast<SheetPage*>(driver.window.workspace().currentPage());
        driver.open("intervals");
        QVERIFY(page->sheet() != nullptr);
    }

    void escapeInAListThatHasDroppedDownKeepsTheSelection() {
        Driver driver;
        driver.window.document().select({5});
        auto& combo = childOf<QComboBox>(driver.window, "interval_list");
        combo.showPopup();
        QTest::keyClick(combo.view(), Qt::Key_Escape);
        QCOMPARE(driver.window.document().selection().size(), 1U);
        QTest::keyClick(&combo, Qt::Key_Escape);
        QVERIFY(driver.window.document().selection().empty());
    }

    void datesAreTypedDayFirstOrPicked() {
        QCOMPARE(typedDate("1/7/2012") + typedDate("1 July 2012") + typedDate("2012"), "2012-07-012012-07-012012");
        Driver driver;
        auto* field = driver.window.findChild<QLineEdit*>("to");
        field->setText("1/7/2003");
        Q_EMIT field->editingFinished();
        QCOMPARE(driver.window.document().scenario()[key::to], QDate(2003, 7, 1));
        field->findChild<QAction*>("calendar")->trigger();
        Q_EMIT field->findChild<QCalendarWidget*>()->clicked(QDate(2004, 2, 3));
        QCOMPARE(driver.window.document().scenario()[key::to], QDate(2004, 2, 3));
    }
};

GW_SUITE(EditingTest)

}  // namespace
}  // namespace gw::test

#include "editing_test.moc"
