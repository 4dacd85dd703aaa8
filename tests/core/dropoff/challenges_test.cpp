#include "bundle/bundle.h"
#include "dropoff/studies/groups.h"
#include "dropoff/studies/other_days.h"
#include "events/source_keys.h"
#include "exhibit/table_formats.h"
#include "import/reread.h"
#include "import/table_reader.h"
#include "pages/catalogue.h"
#include "project/project_file.h"
#include "support/planting.h"
#include "support/support.h"

#include <QJsonArray>
#include <QJsonObject>

#include <algorithm>
#include <map>

namespace gw::test {
namespace {

/// With 199 draws the wild bootstrap's p is coarse, but a test at 5% still has its level.
Groups quickGroups(const Sample& sample, const Scenario& scenario, const Split& split) {
    Method method(sample.source(), scenario);
    method.wildDraws = 199;
    return fitGroups(splitEvents(sample.events(), sample.source(), split), method);
}

TableInput firmsFile(const QByteArray& csv) {
    return {{{.path = scratchFile("firms.csv", csv)}}, {.table = tableId::firmTable}};
}

class ChallengesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPlantedRunUpIsFound() {
        const auto week = [](const SharedEvents& events) {
            return OtherDays(events, plainSquares(), {}).profile([](const Event&) { return true; }, -5);
        };
        const std::vector<DayProfile> calm = week(plantedMarket({.events = 1500}));
        const std::vector<DayProfile> rising =
            week(plantedMarket({.events = 1500}, -3, [](const Event&, double) { return 1.01; }));
        GW_NEAR(calm[4].cumulative.value, 0, 3 * calm[4].cumulative.error.value_or(0));
        GW_NEAR(rising[2].excess - calm[2].excess, 0.01, 1e-4);
        GW_NEAR(rising[3].excess, calm[3].excess, 1e-12);
        GW_NEAR(rising[4].relativeVolume, 1, 0.05);
    }

    void aDelayedDropNeedsALongerWindow() {
        const SharedEvents events =
            plantedMarket({.events = 4000, .theta = 0.2}, 1,
                          [](const Event& row, double close) { return 1 - (0.6 * row.credit() / close); });
        const auto theta = [&](const QStringList& window) {
            return headline(Sample(events, plainSquares(window)), plainSquares(window)).requireTheta();
        };
        const Quantity usual = theta({});
        const Quantity longer = theta({"ex_day=1"});
        const Quantity late = OtherDays(events, plainSquares(), {}).nearFits().at(11).estimate.requireTheta();
        for (const auto& [found, planted] : {std::pair(usual, 0.2), {longer, 0.8}, {late, 0.6}})
            GW_NEAR(found.value, planted, 3 * found.error.value_or(0));
        QVERIFY(longer.value - usual.value > 0.4);
    }

    void thePlaceboRejectsAtItsStatedRate() {
        double rejected = 0;
        double sum = 0;
        for (std::uint64_t seed = 1; seed <= 8; ++seed) {
            const Placebo found = OtherDays(plantedMarket({.events = 700, .seed = seed}), plainSquares(), {}).placebo();
            QCOMPARE(found.judged, 80U);
            rejected += static_cast<double>(found.rejected);
            sum += found.mean;
        }
        GW_NEAR(rejected / 640, 0.05, 0.026);  // three binomial errors
        GW_NEAR(sum / 8, 0, 0.02);
    }

    void twoPlantedGroupsAreToldApart() {
        const auto raise = [](Event& event) {
            if (event.marketCap > 1e9)
                event.exPrice -= 0.6 * event.credit() * (1 + event.marketReturn);
        };
        const Groups found =
            fitGroups(Sample(simulated(6000, raise), plainSquares()), plainSquares(), {{"size", 2, "1bn"}});
        for (const auto& [group, planted] : {std::pair(0, 0.35), {1, 0.95}}) {
            const Quantity theta = found.fits.at(group).estimate.requireTheta();
            GW_NEAR(theta.value, planted, 3 * theta.error.value_or(0));
        }
        QVERIFY(found.equalTheta.result.value_or(stats::TestResult()).pValue < 0.001);
    }

    void equalGroupsAreRejectedAtTheStatedRate() {
        std::map<QString, double> rejected;
        for (std::uint64_t seed = 1; seed <= 300; ++seed) {
            const Sample sample(simulated(1500, {}, {}, seed), plainSquares());
            for (const QString choice : {"errors=firm", "errors=classical", "estimator=m"})
                rejected[choice] += quickGroups(sample, plainSquares({choice}), {"yield", 3})
                                                .equalTheta.result.value_or(stats::TestResult())
                                                .pValue <= 0.05
                                        ? 1
                                        : 0;
        }
        for (const auto& [choice, count] : rejected)
            GW_NEAR(count / 300, 0.05, 0.038);  // three binomial errors
    }

    void aGroupThatCannotBeFittedSaysWhy() {
        const Sheet sheet =
            makeSheet(page::groups(), studyOf(simulated(900), {"group_by=franking_pct", "group_at=0.001, 100, 200"}));
        const QJsonArray rows = rowsJson(sheet.table("groups")).toArray();
        GW_CONTAINS(rows[0]["remark"].toString(), "No event is franked");
        GW_CONTAINS(rows[2]["remark"].toString(), "same franking");
        GW_CONTAINS(rows[3]["remark"].toString(), "Too few events");
        QVERIFY(rows[1]["theta"].isDouble());
    }

    void testsThatLackDataSayWhatTheyNeed() {
        const Sheet sheet = makeSheet(page::challenges(), studyOf(simulated(400, {}, {"market_cap", "currency"})));
        std::map<QString, QJsonObject> rows;
        for (const auto row : rowsJson(sheet.table("challenges")).toArray())
            rows[row.toObject()["objection"].toString()] = row.toObject();
        QCOMPARE(rows.size(), 16U);
        GW_CONTAINS(rows["Anomalies unrelated to tax may affect it"]["remark"].toString(), "daily prices");
        GW_CONTAINS(rows["The size rule is arbitrary"]["remark"].toString(), "Market cap");
        QVERIFY(rows["The regression may need a constant term"]["theta"].isDouble());
    }

    void aTableOfFirmsIsJoinedKeptAndReplaced() {
        const SharedEvents events = simulated(300);
        const QByteArray first = events->events().front().ticker.toUtf8();
        Project project = studyOf(events);
        project.replaceData(withFirms(
            project.data(), firmsFile("Code,Sector,Dividend\n" + first + ".AX,Banks,high\nZZZ,Mining,low\n")));
        QCOMPARE(project.events()->layout().extraColumns, (QStringList{"Sector", "Dividend_other"}));
        QCOMPARE(project.withScenario(plainSquares({"condition=sector = banks"})).sample()->events().size(),
                 events->ofFirm(first).size());

        saveProject(project, scratchPath("joined.gamma"));
        (void)firmsFile("Code,Industry\n" + first + ",Retail\n");
        const SharedDataset fresh = rereadSources(openProject(scratchPath("joined.gamma")).project.data()).data;
        QCOMPARE(fresh->events->layout().extraColumns, QStringList{"Industry"});
        QCOMPARE(fresh->events->events().front().extras, QStringList{"Retail"});

        for (const auto& [csv, words] :
             std::map<QByteArray, QString>{{"Code,Sector\nAAA,x\nAAA,y\n", "row 3: AAA is listed before"},
                                           {"Code,Sector\nAAA,x\n", "None of the table's tickers"}})
            GW_CONTAINS(errorFrom([&, text = csv] { (void)withFirms(project.data(), firmsFile(text)); }), words);
    }

    void anAccentIsTheSameHoweverItIsEncoded() {
        const Dataset data{.events = simulated(300)};
        const QString ticker = data.events->events().front().ticker;
        QCOMPARE(withFirms(data, firmsFile(("Code,Sector\n" + ticker + ",Cafe\u0301\n").toUtf8()))
                     ->events->events()
                     .front()
                     .extras.back(),
                 "Caf\u00e9");
    }

    void aBundleWithAnotherWindowVerifies() {
        const Project project = studyOf(plantedMarket({.events = 200}), {"cum_day=-3", "expected_return=beta"});
        QCOMPARE(verifyBundle(pasted(bundleOf(project, true))).differences, QStringList());
        QCOMPARE(verifyBundle(pasted(bundleOf(project, false)), project.sharedData()).differences, QStringList());
    }
};

GW_SUITE(ChallengesTest)

}  // namespace
}  // namespace gw::test

#include "challenges_test.moc"
