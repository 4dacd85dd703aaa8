#include "bundle/bundle.h"
#include "dropoff/method_settings.h"
#include "support/support.h"
#include "ui/driver.h"
#include "widgets/message_bar.h"
#include "widgets/page_preview.h"

#include <QDialog>
#include <QListWidgetItem>
#include <QTest>

namespace gw::test {
namespace {

QString fewEvents() {
    return scratchFile("few.csv", eventsCsv(*simulated(120)));
}

QString previewText(const Driver& driver) {
    QString text;
    for (const TypesetReport::PageContent& page : childOf<PagePreview>(driver.window).pages()->typeset.pages)
        for (const TypesetReport::Words& words : page.words)
            text += words.text + ' ';
    return text;
}

class ReportPageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theOutlineIsEditedWithMouseAndKeysAndThePreviewFollows() {
        Driver driver(fewEvents());
        driver.window.workspace().open("report");
        driver.settle();
        GW_CONTAINS(previewText(driver), "Stability");
        auto& list = childOf<QListWidget>(driver.window, "outline");
        QListWidgetItem* stability = list.findItems("Stability", Qt::MatchExactly).at(0);
        list.scrollToItem(stability);
        const QRect place = list.visualItemRect(stability);
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, {place.left() + 10, place.center().y()});
        driver.press("addParagraph");
        QTest::keyClicks(&childOf<QPlainTextEdit>(driver.window, "outlineText"), "I find {theta}.");
        driver.settle();
        const QString found = "I find " + driver.label("headline_theta").mid(2) + '.';
        QVERIFY(!previewText(driver).contains("Stability"));
        GW_CONTAINS(previewText(driver).section("Groups", -1), found);
        for (int step = 0; step < 2; ++step)
            driver.press("up");
        GW_CONTAINS(previewText(driver).section("Groups", 0, -2), found);
        driver.press("reportDetails");
        driver.answer({{"author", "The expert"}});
        GW_CONTAINS(previewText(driver), "The expert");
        driver.window.document().set(key::model, Model(2));
        driver.settle();
        QVERIFY(!previewText(driver).contains(found));
        GW_CONTAINS(previewText(driver), "I find " + driver.label("headline_theta").mid(2));
    }

    void staleExhibitsAreListedAndUpdatedBeforeWriting() {
        Driver driver(fewEvents());
        const Project project = driver.window.document().project();
        driver.window.exporter().pin("intervals", driver.open("intervals").sheet()->figures[0], {}, project);
        driver.settle();
        driver.window.document().set(key::model, Model(2));
        driver.key(Qt::Key_R, Qt::ControlModifier);
        GW_CONTAINS(childOf<QListWidget>(childOf<QDialog>(driver.window)).item(0)->text(),
                    "has changed since it was pinned");
        driver.press("updateAll");
        QVERIFY(!childOf<QDialog>(driver.window).findChild<QWidget*>("attention")->isVisible());
        driver.answer({{"folder", scratchPath("written")}});
        QCOMPARE(childOf<QPushButton>(childOf<MessageBar>(driver.window)).text(), "Open report");
        const Verification found = verifyBundle({scratchPath("written/replication.zip")});
        QCOMPARE(found.differences + found.remarks, QStringList());
        GW_CONTAINS(driver.window.document().project().audit.back().reason, found.digest);
    }

    void aChangeThatWouldMoveALockedResultAsksFirst() {
        Driver driver(fewEvents());
        Document& document = driver.window.document();
        driver.key(Qt::Key_L, Qt::ControlModifier);
        QCOMPARE(document.project().audit.back().reason, "Locked");
        const QString theta = driver.label("headline_theta");
        const Event event = *document.project().sample()->events().front();
        const auto correct = [&](const Correction& correction) {
            document.edit("Correct", [&](Project& project) { project.setCorrections({correction}); });
            driver.settle();
        };
        correct(Correction::of(event, "checked"));
        QVERIFY(document.project().corrections().at(0).isConfirmation());
        correct(Correction::of(event, "typo", "dividend", 3 * event.dividend));
        QVERIFY(driver.reply("Cancel").contains("moves from theta " + theta.mid(2)));
        QVERIFY(document.project().corrections().at(0).isConfirmation());
        correct(Correction::of(event, "typo", "dividend", 3 * event.dividend));
        driver.reply("Make the change");
        driver.settle();
        QVERIFY(!document.project().corrections().at(0).isConfirmation());
        GW_CONTAINS(document.project().audit.back().reason, "Moved from");
    }
};

GW_SUITE(ReportPageTest)

}  // namespace
}  // namespace gw::test

#include "report_page_test.moc"
