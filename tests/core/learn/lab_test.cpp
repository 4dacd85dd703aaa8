#include "learn/lab.h"
#include "pages/lab.h"
#include "support/support.h"

namespace gw::test {
namespace {

Lab labWith(const QStringList& settings) {
    return labFor({demoProject().withScenario(scenarioWith(settings)), Progress()});
}

class LabTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // Bellamy and Gray's events are unpublished, so their simulation is checked by its properties.
    void theMethodsBehaveAsPublished() {
        const Lab lab = labWith({"lab_samples=5000"});
        const auto spread = [&](std::size_t method) { return lab.methods[method - 1].theta.summary.sd.value_or(0); };
        QVERIFY(spread(8) < spread(7));
        QVERIFY(spread(7) < spread(3));
        QCOMPARE(lab.methods[3].cloud, lab.methods[7].cloud);
        GW_NEAR(spread(8), 0.081, 0.01);
        GW_NEAR(lab.methods[7].correlation.value_or(0), -0.90, 0.02);
        QVERIFY(lab.methods[5].cash.bias < -0.01);  // the market's drift, left in
        for (const std::size_t adjusted : {2, 3, 6, 7, 8}) {
            GW_NEAR(lab.methods[adjusted].theta.bias, 0, 0.02);
            GW_NEAR(lab.methods[adjusted].theta.coverage.value_or(0), 0.95, 0.02);
            GW_NEAR(lab.methods[adjusted].cash.coverage.value_or(0), 0.95, 0.02);
        }
    }

    void robustFitsWinUnderFatTails() {
        const Lab lab = labWith({"lab_tails=3", "lab_theta=0.5", "lab_samples=400", "lab_source=loaded"});
        QVERIFY(lab.methods[8].theta.summary.sd < 0.85 * lab.methods[7].theta.summary.sd.value_or(0));
        GW_NEAR(lab.methods[8].theta.summary.mean, 0.5, 0.02);
        GW_NEAR(lab.methods[8].theta.coverage.value_or(0), 0.95, 0.03);
    }

    void thinTradingAddsNoiseAndTheScreensRemoveEvents() {
        const QStringList thin{"lab_samples=100", "lab_trading_pct=30", "lab_tick=1"};
        QVERIFY(labWith(thin).methods[7].theta.summary.sd >
                1.5 * labWith({"lab_samples=100"}).methods[7].theta.summary.sd.value_or(0));
        QVERIFY(labWith(thin + QStringList{"lab_screens=five"}).meanEvents <
                labWith(thin + QStringList{"lab_screens=three"}).meanEvents);
        GW_CONTAINS(errorFrom([] { labWith({"lab_samples=5", "lab_franked_pct=0"}); }), "franking never varies");
    }
};

GW_SUITE(LabTest)

}  // namespace
}  // namespace gw::test

#include "lab_test.moc"
