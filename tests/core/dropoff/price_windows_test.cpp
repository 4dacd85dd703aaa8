#include "dropoff/rules/rule.h"
#include "dropoff/studies/multiverse.h"
#include "dropoff/studies/price_windows.h"
#include "pages/catalogue.h"
#include "support/planting.h"
#include "support/support.h"

namespace gw::test {
namespace {

class PriceWindowsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachWindowHasAPlaceboOfItsOwnLength() {
        const SharedEvents events = plantedMarket(
            {.events = 800}, 3, [](const Event& row, double close) { return 1 - (3 * row.credit() / close); });
        const Progress progress;
        const PriceWindows found(OtherDays(events, plainSquares(), progress), plainSquares(), progress);
        QCOMPARE(found.fits.size(), 20U);
        for (const auto& [day, isMoved] : {std::pair(2, false), {3, true}})
            QCOMPARE(found.over({-1, day}).chance.value_or(ChanceTest()).isBeyondChance(), isMoved);
        const Placebo sameLength = OtherDays(events, plainSquares({"cum_day=-5"}), progress).placebo();
        GW_NEAR(found.over({-5, 0}).placebo.value_or(PlaceboSpread()).theta.sd.value_or(0), sameLength.sd, 1e-12);
    }

    void theScenariosWindowIsMarkedWhereverItLies() {
        const Sheet sheet =
            makeSheet(page::windows(), studyOf(plantedMarket({.events = 300}), {"cum_day=-3", "ex_day=2"}));
        QCOMPARE(sheet.table("windows").rows.size(), 21U);
        QVERIFY(sheet.table("windows").rows.back().emphasis);
        const Series& marked = sheet.figures.front().plots.front().series.back();
        QCOMPARE(marked.name, "This scenario: days −3 to +2");
        QCOMPARE(marked.points.size(), 1U);
    }

    void aCorrectedPriceIsNotJoinedToUncorrectedDays() {
        const SharedEvents whole = plantedMarket({.events = 400});
        const Event split = *Sample(whole, plainSquares()).events()[100];
        const auto isSplit = [&](const Event& event) { return event.name() == split.name(); };
        Project project = studyOf(
            plantedMarket({.events = 400}, 0, [&](const Event& row, double) { return isSplit(row) ? 0.5 : 1; }));
        const Event& imported = *std::ranges::find_if(project.events()->events(), isSplit);
        const int serial = imported.serial;
        project.setCorrections({Correction::of(imported, "a split", "ex_price", split.exPrice)});
        const auto removedBy = [&](const QString& window) {
            const Rule* rule = Sample(project.events(), plainSquares({window})).removedBy(serial);
            return rule == nullptr ? QString() : rule->id;
        };
        QCOMPARE(removedBy("ex_day=0"), "");
        QCOMPARE(removedBy("cum_day=-5"), "");
        QCOMPARE(removedBy("ex_day=1"), "window");
        project.setCorrections(
            {Correction::of(project.data().events->withSerial(serial), "a split", "cum_price", split.cumPrice / 2)});
        QCOMPARE(removedBy("cum_day=-5"), "window");
        QCOMPARE(removedBy("ex_day=1"), "");
    }

    void anUnadjustedFitCountsOnce() {
        const Multiverse found = multiverse(plantedMarket({.events = 200}), plainSquares(),
                                            {"market_adjust=true,false", "expected_return=index,beta,mean"});
        QCOMPARE(found.specifications().size(), 4U);
    }
};

GW_SUITE(PriceWindowsTest)

}  // namespace
}  // namespace gw::test

#include "price_windows_test.moc"
