#include "dropoff/studies/chance.h"
#include "stats/distributions.h"
#include "stats/random.h"
#include "support/support.h"

namespace gw::test {
namespace {

/// A test at t = 2.5 whose 400 firms have random parts.
ChanceTest randomTest(std::uint64_t stream) {
    stats::Random random(1, stream);
    FirmInfluence influence;
    for (int firm = 0; firm < 400; ++firm)
        influence.add(firm, random.normal());
    return ChanceTest::ofZero(2.5 * influence.error().value_or(0), influence).value_or(ChanceTest());
}

double adjustedPOfFirst(std::vector<ChanceTest> tests) {
    std::vector<ChanceTest*> all;
    all.reserve(tests.size());
    for (ChanceTest& test : tests)
        all.push_back(&test);
    adjustForTheirNumber(all, 1, {});
    return tests.front().adjustedP.value_or(missing);
}

class ChanceTests : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void independentTestsAreAdjustedAsSidakSays() {
        std::vector<ChanceTest> tests;
        tests.reserve(10);
        for (std::uint64_t stream = 0; stream < 10; ++stream)
            tests.push_back(randomTest(stream));
        // 9,999 draws leave an error of 0.003.
        GW_NEAR(adjustedPOfFirst(tests), 1 - std::pow(1 - stats::chiSquaredTail(2.5 * 2.5, 1), 10), 0.01);
    }

    void copiesOfOneTestCostNothing() {
        GW_NEAR(adjustedPOfFirst(std::vector(10, randomTest(0))), randomTest(0).p, 0.004);
    }

    void aTestOfEqualityCountsToo() { GW_NEAR(adjustedPOfFirst({{.p = 0.01}, {.p = 0.5}, {.p = 0.9}}), 0.03, 0.001); }

    void theInfluenceGivesTheClusteredError() {
        const SharedEvents events = simulated(500);
        for (const QString estimator : {"ols", "mm-sas", "fgls"}) {
            const Estimate fit = estimate(events->all(), Method(*events, scenarioWith({"estimator=" + estimator})));
            const FirmInfluence influence = influenceOn(fit.theta, events->all(), fit).value_or(FirmInfluence());
            GW_NEAR(influence.error().value_or(0) * std::sqrt(499.0 / 498), numberOf(errorOf(fit.theta)), 1e-10);
            QVERIFY(!ChanceTest::ofChange(1e-12, influence, influence));
        }
    }
};

GW_SUITE(ChanceTests)

}  // namespace
}  // namespace gw::test

#include "chance_test.moc"
