#include "dialogs/file_choosers.h"
#include "import/import_wizard.h"
#include "import/mapping/options.h"
#include "import/mapping_form.h"
#include "import/table_panel.h"
#include "support/support.h"
#include "table/file_format.h"
#include "ui/driver.h"
#include "widgets/table_view.h"

#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QTest>

namespace gw::test {
namespace {

void dropOn(QWidget& widget, const QStringList& paths) {
    QList<QUrl> urls;
    for (const QString& path : paths)
        urls.append(QUrl::fromLocalFile(path));
    QMimeData data;
    data.setUrls(urls);
    QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&widget, &enter);
    QCoreApplication::sendEvent(&widget, &drop);
}

bool importWhenReady(const ImportWizard& wizard) {
    auto& button = childOf<QPushButton>(wizard, "import");
    const bool ready = QTest::qWaitFor([&] { return button.isEnabled(); }, 120000);
    click(button);
    return ready;
}

class WizardTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theFileChooserOffersEveryRegisteredSuffix() {
        const QStringList patterns = tableFiles().filter().section(u'(', 1).chopped(1).split(u' ');
        for (const FileFormat& format : fileFormats())
            for (const QString& suffix : format.suffixes)
                QVERIFY2(patterns.contains("*." + suffix), qPrintable(format.name));
    }

    void everyLabelledOptionHasAControl() {
        for (const Schema& schema : schemas()) {
            const MappingForm form(schema);
            for (const AnyImportOption& option : importOptionsOf(schema))
                if (const QString label = option.facts().label;
                    !label.isEmpty() && option.appliesTo(schema) &&
                    option.key() != option::badRows.key())  // which is the panel's check box
                    QCOMPARE(form.labelOf(option.key()), label);
        }
    }

    void theWizardAsksAndJumpsToTheCell() {
        Driver driver;
        const QByteArray file =
            eventsCsv(*simulated(400)).replace("cum_price", "Before") + "BAD,2005-01-04,lots,100,1,1\n";
        driver.window.openPaths({scratchFile("odd.csv", file)});
        driver.settle();
        auto& wizard = childOf<ImportWizard>(driver.window);
        QTRY_COMPARE(driver.label("sorted"), "Events: odd.csv.");
        const TablePanel& panel = wizard.showTable("events");
        auto& problems = childOf<QListWidget>(wizard, "problems");
        QTRY_COMPARE(panel.state(), TablePanel::State::NeedsAttention);
        GW_CONTAINS(problems.item(0)->text(), "cum_price");
        choose(childOf<QComboBox>(wizard, "cum_price"), "Before");
        QTRY_COMPARE(panel.state(), TablePanel::State::NeedsAttention);
        problems.setCurrentRow(problems.count() - 1);
        QTRY_COMPARE(childOf<TableView>(wizard, "preview").currentIndex().data().toString(), "lots");
        QVERIFY(!childOf<QPushButton>(wizard, "import").isEnabled());
        QCOMPARE(driver.label("headline_n"), "N 3,000");
        click(childOf<QCheckBox>(wizard, "skip"));
        QTRY_COMPARE(panel.state(), TablePanel::State::Ready);
        click(childOf<QPushButton>(wizard, "import"));
        QTRY_COMPARE(driver.label("headline_n"), "N 400");
        GW_CONTAINS(driver.messages(), "401 read, 400 kept, 1 reported");
    }

    void theAddButtonSortsAndOnlyQuestionsAreShown() {
        Driver driver;
        driver.trigger("Import or compile…");
        auto& wizard = childOf<ImportWizard>(driver.window);
        Q_EMIT childOf<TablePanel>(wizard).pathsChosen(
            {sampleCase("index.csv"), sampleCase("prices.csv"), sampleCase("dividends.csv")});
        QTRY_COMPARE(driver.label("sorted"), "Dividends: dividends.csv.  Daily prices: prices.csv.  Index: index.csv.");
        QTRY_COMPARE(childOf<TablePanel>(wizard).state(), TablePanel::State::Ready);
        const QList<QComboBox*> options = childOf<MappingForm>(wizard).findChildren<QComboBox*>();
        QVERIFY(std::ranges::none_of(options, &QWidget::isVisible));
        click(childOf<QCheckBox>(wizard, "showAll"));
        QVERIFY(std::ranges::all_of(options, &QWidget::isVisible));
    }

    void aClosedWizardLeavesTheWorkUntouched() {
        Driver driver;
        QGuiApplication::clipboard()->setText(eventsCsv(*simulated(20000)).replace(',', '\t'));
        driver.trigger("Import from the clipboard…");
        auto& wizard = childOf<ImportWizard>(driver.window);
        QVERIFY(importWhenReady(wizard));
        wizard.reject();
        driver.reply("Discard them");
        Activity::waitForWorkers();
        driver.settle();
        QCOMPARE(driver.label("headline_n"), "N 3,000");
    }

    void droppedFilesAreSortedRememberedAndNotLost() {
        Driver driver;
        driver.trigger("Import or compile…");
        dropOn(childOf<ImportWizard>(driver.window),
               {sampleCase("index.csv"), sampleCase("prices.csv"), sampleCase("dividends.csv"),
                scratchFile("notes.txt", "Call the vendor")});
        QTRY_COMPARE(driver.label("sorted"), "Dividends: dividends.csv.  Daily prices: prices.csv.  Index: index.csv.  "
                                             "Not recognised, and left out: notes.txt.");
        childOf<ImportWizard>(driver.window).reject();
        driver.reply("Cancel");
        QVERIFY(importWhenReady(childOf<ImportWizard>(driver.window)));
        QTRY_COMPARE(driver.label("headline_n"), "N 40");

        driver.window.document().edit(
            "name", [](Project& project) { project = project.withScenario(scenarioWith({"model=2"})); });
        driver.trigger("Import or compile…");
        auto& again = childOf<ImportWizard>(driver.window);
        QCOMPARE(namesOf(again.showTable("prices").input().sources), "prices.csv");
        dropOn(again, {sampleCase("dividends-revised.csv")});
        QTRY_COMPARE(namesOf(again.showTable("dividends").input().sources), "dividends-revised.csv");
        QVERIFY(importWhenReady(again));
        driver.reply("Put the data under this study");
        QTRY_COMPARE(driver.window.document().project().data().sources.front().name, "dividends-revised.csv");
        QCOMPARE(driver.window.document().project().scenario(), scenarioWith({"model=2"}));
    }

    void aFileCanBeMovedToAnotherTable() {
        Driver driver;
        driver.window.openPaths(
            {sampleCase("dividends.csv"), sampleCase("dividends-revised.csv"), scratchFile("empty.txt", {})});
        driver.settle();
        auto& wizard = childOf<ImportWizard>(driver.window);
        QTRY_COMPARE(driver.label("sorted"),
                     "Dividends: dividends.csv, dividends-revised.csv.  Not recognised, and left out: empty.txt.");
        auto* menu = wizard.showTable("dividends").findChild<QMenu*>("move");
        Q_EMIT menu->aboutToShow();
        menu->actions().back()->menu()->actions().end()[-2]->trigger();
        QCOMPARE(namesOf(wizard.showTable("second_dividends").input().sources), "dividends-revised.csv");
        QCOMPARE(namesOf(wizard.showTable("dividends").input().sources), "dividends.csv");
    }
};

GW_SUITE(WizardTest)

class WizardSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theWizardCompilesTheRealTables() {
        GW_NEEDS_SHARED();
        Driver driver;
        driver.trigger("Import or compile…");
        auto& wizard = childOf<ImportWizard>(driver.window);
        QStringList files;
        for (const QString file :
             {"capital_changes.csv", "prices.csv.gz", "index.csv", "market_caps.csv.gz", "dividends.csv"})
            files.append(shared("data/asx/" + file));
        dropOn(wizard, files);
        QVERIFY(importWhenReady(wizard));
        QVERIFY(QTest::qWaitFor([&] { return driver.label("headline_n") == "N 1,928"; }, 120000));
        QCOMPARE(driver.label("headline_theta"), "θ 0.347");
        driver.window.document().select({0});
        driver.settle();
        QVERIFY(std::ranges::any_of(driver.window.findChildren<QWidget*>(), [](const QWidget* w) {
            return w->isVisible() && w->accessibleName().startsWith("Price around");
        }));
    }
};

GW_SUITE_WITH(WizardSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "wizard_test.moc"
