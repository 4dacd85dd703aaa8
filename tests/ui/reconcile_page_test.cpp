#include "pages/reconcile_page.h"
#include "support/support.h"
#include "ui/driver.h"
#include "widgets/table_view.h"

namespace gw::test {
namespace {

class ReconcilePageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBarOpensItsRowsAndAValueCanBeAdopted() {
        const SharedEvents ours = simulated(80);
        std::vector<Event> rows = ours->events();
        rows[7].exPrice *= 0.97;
        rows[20].dividend *= 2;
        Driver driver(scratchFile("ours.csv", eventsCsv(*ours)));
        auto& page = dynamic_cast<ReconcilePage&>(driver.open("reconcile"));
        GW_CONTAINS(driver.label("message"), "Load the other side's");
        page.load({scratchFile("theirs.csv", eventsCsv(EventSet(ours->layout(), rows)))});
        driver.settle();
        GW_CONTAINS(driver.label("answer"), "different values for 2,");

        choose(childOf<QComboBox>(page, "step"), "dividend");
        auto& schedule = childOf<TableView>(page, "table_schedule");
        QVERIFY(schedule.isRowHidden(0) != schedule.isRowHidden(1));
        schedule.selectRow(schedule.isRowHidden(0) ? 1 : 0);
        driver.press("adoptTheirs");
        QCOMPARE(driver.window.document().project().events()->withSerial(20).dividend, rows[20].dividend);
        GW_CONTAINS(driver.label("answer"), "different values for 1,");
        QVERIFY(!schedule.isRowHidden(0));
    }
};

GW_SUITE(ReconcilePageTest)

}  // namespace
}  // namespace gw::test

#include "reconcile_page_test.moc"
