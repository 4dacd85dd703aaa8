#include "dropoff/rules/outlier.h"
#include "dropoff/rules/size.h"
#include "dropoff/rules/traded.h"
#include "pages/catalogue.h"
#include "render/drawing.h"
#include "support/support.h"
#include "ui/driver.h"
#include "widgets/table_view.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QDialog>
#include <QFile>
#include <QGuiApplication>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QStandardPaths>
#include <QTest>

namespace gw::test {
namespace {

QString auditActions(Driver& driver) {
    QStringList actions;
    for (const AuditEntry& entry : driver.window.document().project().audit)
        actions.append(entry.action);
    return actions.join(' ');
}

class WorkflowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anIntervalThatIgnoresAnOutlierRuleIsOneClickFromItsRemedy() {
        Driver driver;
        Document& document = driver.window.document();
        document.set(key::estimator, estimator::ols());
        document.set(key::maxDfbetas, 2);
        const QLabel& interval = childOf<QLabel>(driver.window, "headline_interval");
        QTRY_VERIFY(interval.text().contains("too narrow"));
        childOf<QPushButton>(driver.window, "useBootstrap").click();
        QCOMPARE(document.scenario()[key::errors], ErrorType::Bootstrap);
        driver.settle();
        QVERIFY(!interval.text().contains("too narrow"));
    }

    void theQueueIsWorkedByKeyboard() {
        Driver driver;
        SheetPage& page = driver.open("review");
        page.setFocus();
        const auto status = [&](std::size_t row) { return exactText(page.sheet()->tables[0].rows[row].cells[1]); };
        driver.key(Qt::Key_C);
        driver.answer({{"reason", "annual report"}});
        driver.key(Qt::Key_R);
        driver.answer({{"value", "abc"}, {"reason", "typo"}});
        GW_CONTAINS(driver.label("error"), "not a number");
        driver.answer({{"value", "0.5"}});
        driver.key(Qt::Key_X);
        driver.answer({{"reason", "takeover"}});
        QCOMPARE(status(0) + status(1) + status(2) + status(3), "confirmedcorrectedexcludedopen");
        GW_CONTAINS(driver.label("answer"), "3 of");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(status(2), "open");
        QCOMPARE(auditActions(driver), "correction correction exclusion undo");
    }

    void scenariosAreIndependentLockableAndCompared() {
        Driver driver;
        Document& document = driver.window.document();
        driver.trigger("Pinned as baseline");
        driver.trigger("Locked");
        QVERIFY(!document.set(key::model, Model(1)));
        GW_CONTAINS(driver.messages(), "locked");
        driver.trigger("Duplicate");
        driver.press("rule_size");
        GW_CONTAINS(driver.label("headline_change"), "from baseline");
        QCOMPARE(document.project().scenarios[0].scenario, Scenario());
        const Table& steps = driver.open("bridge").sheet()->tables[0];
        QCOMPARE(steps.rows.size(), 1U);
        QCOMPARE(steps.rows[0].cells[0], Cell(QString("Minimum size")));
    }

    void savingClosingAndASecondCopy() {
        const QString path = scratchPath("study.gamma");
        Driver driver;
        driver.press("rule_size");
        QVERIFY(driver.window.isWindowModified());
        driver.window.storage().save(scratchFile("no-folder", "") + "/study.gamma");
        driver.settle();
        QVERIFY(driver.reply("Cancel").contains("was not saved"));
        GW_CONTAINS(driver.messages(), "cannot be written");
        driver.window.storage().save(path);
        driver.settle();
        QCOMPARE(driver.messages(), QString());
        QVERIFY(!driver.window.isWindowModified());
        QCOMPARE(Storage::recentFiles().front(), path);
        {
            Driver second(path);
            GW_CONTAINS(second.messages(), "open in another");
            QVERIFY(second.window.storage().path().isEmpty());
            QCOMPARE(second.label("headline_theta"), driver.label("headline_theta"));
        }
        driver.press("rule_traded");
        driver.open("tuning");
        QVERIFY(!driver.window.close());
        click(*childOf<QMessageBox>(driver.window).button(QMessageBox::Save));
        QVERIFY(QTest::qWaitFor([&] { return !driver.window.isVisible(); }, 60000));
        QVERIFY(!openProject(path).project.scenario()[key::requireTrades]);
        MainWindow next;
        next.restoreLayout();
        QCOMPARE(next.workspace().currentId(), "tuning");
    }

    void aStoredResultThatDiffersIsShown() {
        SavedProject saved{demoProject(), headlineResults(demoProject())};
        saved.results[0].theta = 0.111;
        saveProject(saved, scratchPath("old.gamma"));
        Driver driver(scratchPath("old.gamma"));
        GW_CONTAINS(driver.messages(), "0.111000000");
        GW_CONTAINS(driver.messages(), driver.label("headline_theta").mid(2, 4));
    }

    void workIsRecoveredAfterACrash() {
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
        {
            Driver crashing;
            crashing.window.storage().save(scratchPath("mine.gamma"));
            crashing.settle();
            crashing.window.storage().setAutosaveDelay(1);
            crashing.press("rule_size");
            QVERIFY(QTest::qWaitFor([&] { return folder.entryList({"*.gamma"}).size() == 1; }, 60000));
            crashing.settle();
            // A crash would leave the file just as it is now, with no live process behind its lock.
            const QString autosave = folder.filePath(folder.entryList({"*.gamma"})[0]);
            QVERIFY(QFile::copy(autosave, folder.filePath("left.gamma")));
            QVERIFY(QFile::copy(autosave + ".json", folder.filePath("left.gamma.json")));
        }
        Activity::waitForWorkers();
        QTRY_COMPARE(folder.entryList({"*.gamma"}), QStringList{"left.gamma"});
        Driver driver;
        driver.window.storage().findRecoverable();
        driver.settle();
        driver.window.openPaths({"demo"});  // opening something else does not withdraw the offer
        driver.settle();
        GW_CONTAINS(driver.messages(), "work on mine.gamma");
        click(childOf<QPushButton>(childOf<MessageBar>(driver.window)));
        driver.settle();
        QCOMPARE(driver.window.storage().path(), scratchPath("mine.gamma"));
        QCOMPARE(driver.window.document().scenario()[key::minSizePct], 0.0);
        QVERIFY(driver.window.isWindowModified());
    }

    void exhibitsArePinnedMarkedAndReported() {
        Driver driver;
        Document& document = driver.window.document();
        const Sheet sheet = *driver.open("intervals").sheet();
        driver.window.exporter().pin("intervals", sheet.figures[0], {}, document.project());
        driver.window.exporter().copy(sheet.tables[0]);
        driver.settle();
        GW_CONTAINS(QGuiApplication::clipboard()->mimeData()->html(), "<table");
        driver.press("rule_size");
        driver.window.workspace().open("exhibits");
        driver.settle();
        GW_CONTAINS(childOf<TableView>(driver.window, "table_exhibits").gridModel().textAt(0, 3),
                    "scenario has changed");
        driver.trigger("Report and replication bundle…");
        childOf<QComboBox>(childOf<QDialog>(driver.window)).setCurrentIndex(1);
        driver.answer({{"folder", scratchPath("filed")}});
        QCOMPARE(QDir(scratchPath("filed")).entryList(QDir::NoDotAndDotDot | QDir::AllEntries | QDir::Hidden).join(' '),
                 "figures replication.zip report.docx report.pdf tables.xlsx");
        QCOMPARE(auditActions(driver), "export export");
    }

    void aFigureHasItsSizeAndStyleWhateverThePalette() {
        for (const char* page : {"intervals", "portfolios"}) {  // one from each chart library
            const Figure figure = makeSheet(sheetKind(page), demoProject()).figures[0];
            const auto image = [&](bool grey) {
                return Drawing(figure, {.widthMm = 127, .heightMm = 76.2}, {.greyscale = grey}, true).toImage(200);
            };
            const QImage light = image(false);
            QCOMPARE(light.size(), QSize(1000, 600));
            QVERIFY(!light.allGray());
            QVERIFY(image(true).allGray());
            const QPalette usual = QApplication::palette();
            QApplication::setPalette(QPalette(Qt::black));
            const QImage dark = image(false);
            QApplication::setPalette(usual);
            QCOMPARE(dark, light);
        }
    }
};

GW_SUITE(WorkflowTest)

}  // namespace
}  // namespace gw::test

#include "workflow_test.moc"
