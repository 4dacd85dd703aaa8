#include "support/levels.h"
#include "support/support.h"

#include <QTest>

#include <cmath>

namespace gw::test {
namespace {

/// Whether a test at 5% missed no more often than three binomial errors above that.
bool keepsLevel(const MissRate& rate) {
    return rate.samples > 0 && rate.share <= 0.05 + (3 * std::sqrt(0.05 * 0.95 / static_cast<double>(rate.samples)));
}

void checkLevels(const Project& project, const std::vector<LevelCase>& cases, std::size_t samples) {
    const auto rates = missRates(project, cases, Noise::Flipped, samples);
    for (std::size_t c = 0; c < cases.size(); ++c) {
        QVERIFY(!rates[c].empty());
        for (const auto& [claim, rate] : rates[c])
            if (!claim.endsWith("with a warning"))
                QVERIFY2(keepsLevel(rate),
                         qPrintable(cases[c].settings.join(' ') + ", " + claim + ": " + QString::number(rate.share)));
    }
}

class LevelsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void intervalsAndTestsKeepTheirLevelOnASimulatedMarket() {
        checkLevels(demoProject(),
                    {{{"estimator=ols", "announcements=keep"}, judgeIntervals},
                     {{"estimator=ols", "announcements=keep", "groups=5"}, judgeGroups}},
                    100);
    }
};

GW_SUITE(LevelsTest)

class LevelsSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void intervalsKeepTheirLevel() {
        GW_NEEDS_SHARED();
        checkLevels(realMarketProject(),
                    {{{"estimator=ols"}, judgeIntervals},
                     {{"estimator=mm-sas"}, judgeIntervals},
                     {{"estimator=lad"}, judgeIntervals},
                     {{"estimator=fgls"}, judgeIntervals},
                     {{"estimator=ols", "errors=jackknife"}, judgeIntervals},
                     {{"estimator=ols", "trim_pct=1"}, judgeIntervals},
                     {{"estimator=ols", "max_dfbetas=2", "errors=bootstrap"}, judgeIntervals, 2},
                     {{"estimator=ols"}, judgePercentiles}},
                    200);
    }

    void testsKeepTheirLevel() {
        GW_NEEDS_SHARED();
        checkLevels(realMarketProject(),
                    {{{"estimator=ols"}, judgeWaldTests, 1, {1, 0}},
                     {{"estimator=ols"}, judgeSpreadTest},
                     {{"estimator=ols"}, judgePeriods},
                     {{"estimator=ols", "groups=20"}, judgeGroups},
                     {{"estimator=mm-sas", "group_by=year"}, judgeGroups}},
                    150);
        QVERIFY(keepsLevel(bandMissRates(realMarketProject(), 60).at(-1)));
    }

    void whatCarriesNoWarningKeepsItsLevel() {
        GW_NEEDS_SHARED();
        const std::vector<LevelCase> cases{{{"estimator=ols", "max_cooks=4"}, judgeIntervals},
                                           {{"estimator=ols", "model=3", "errors=classical"}, judgeIntervals},
                                           {{"estimator=ols", "winsorise_pct=5"}, judgeIntervals}};
        for (auto& rates : missRates(realMarketProject(), cases, Noise::Flipped, 200)) {
            QVERIFY(!keepsLevel(rates.at("theta")));
            const MissRate& unwarned = rates["theta, with no warning"];
            QVERIFY(unwarned.samples == 0 || keepsLevel(unwarned));
        }
    }
};

GW_SUITE_WITH(LevelsSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "levels_test.moc"
