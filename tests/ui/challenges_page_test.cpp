#include "dialogs/form_dialog.h"
#include "pages/groups_page.h"
#include "shell/workspace.h"
#include "support/support.h"
#include "ui/driver.h"
#include "widgets/objection_list.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QListWidgetItem>
#include <QPushButton>
#include <QScrollBar>
#include <QTest>

namespace gw::test {
namespace {

class ChallengesPageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyObjectionIsInViewAndOpensItsDetail() {
        Driver driver;
        driver.window.resize(1280, 690);
        driver.window.document().set(key::estimator, estimator::ols());
        driver.open("challenges");
        auto& list = childOf<ObjectionList>(driver.window);
        QCOMPARE(list.count(), 16);
        QCOMPARE(list.verticalScrollBar()->maximum(), 0);
        const QListWidgetItem* traders = list.findItems("Short-term traders", Qt::MatchContains).at(0);
        GW_CONTAINS(traders->toolTip(), "Lally 2013, section 3.4");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(traders).center());
        driver.settle();
        QCOMPARE(driver.window.workspace().currentId(), "windows");
        GW_CONTAINS(driver.label("answer"), "over the usual window");
    }

    void furtherTermsAreChosenInTheMethodPanel() {
        Driver driver;

        childOf<QPushButton>(driver.window, "terms").click();
        auto& dialog = childOf<FormDialog>(driver.window);
        childOf<QCheckBox>(dialog).setChecked(true);
        QComboBox& credit = *dialog.findChildren<QComboBox*>().at(1);
        credit.setCurrentIndex(credit.findData("size"));
        childOf<QDialogButtonBox>(dialog).button(QDialogButtonBox::Ok)->click();
        QCOMPARE(driver.window.document().scenario()[key::terms], "per_share,credit:size");
    }

    void aJoinedSectorIsGroupedBy() {
        Driver driver;
        QByteArray csv = "Ticker,Name,Sector\n";
        for (const Event& event : driver.window.document().project().events()->events())
            csv +=
                (event.ticker + ',' + event.ticker + " Ltd," + (event.firm % 2 == 0 ? "Banks\n" : "Miners\n")).toUtf8();
        dynamic_cast<GroupsPage&>(driver.open("groups")).joinFirms({scratchFile("sectors.csv", csv)});
        driver.settle();
        GW_CONTAINS(driver.label("answer"), "By Sector");
        GW_CONTAINS(driver.label("answer"), "(Miners)");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        GW_CONTAINS(driver.label("answer"), "By size");
    }
};

GW_SUITE(ChallengesPageTest)

}  // namespace
}  // namespace gw::test

#include "challenges_page_test.moc"
