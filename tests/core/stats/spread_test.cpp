#include "stats/descriptive.h"
#include "stats/random.h"
#include "stats/spread.h"
#include "support/coverage.h"
#include "support/support.h"

#include <cmath>
#include <numeric>

namespace gw::test {
namespace {

class SpreadTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void tiesShareTheirRank() {
        QCOMPARE(stats::ranks(std::vector{5.0, 1.0, 5.0, 3.0}), (std::vector{3.5, 1.0, 3.5, 2.0}));
    }

    // From R: cor.test(a, b, method = "spearman", exact = FALSE).
    void spearmanMatchesR() {
        const std::vector<double> a{3, 1, 4, 1, 5, 9, 2, 6};
        const std::vector<double> b{2, 7, 1, 8, 2, 8, 1, 8};
        const stats::RankTrend trend =
            stats::rankTrend(a, b, std::vector{1, 2, 3, 4, 5, 6, 7, 8}).value_or(stats::RankTrend());
        GW_NEAR(trend.rho, 0.198853681210, 1e-9);
        GW_NEAR(trend.p, 0.636861783325, 1e-9);
        QVERIFY(!stats::rankTrend(a, std::vector<double>(8, 1), std::vector<int>(8, 1)));
    }

    void bothIntervalsHoldTheTrueSpreadOfNormalValues() {
        stats::Random random(1);
        const std::array held = spreadCoverage([&] { return random.normal(); }, {1, 1}, 100);
        GW_NEAR(held[0], 0.95, 0.02);
        GW_NEAR(held[1], 0.96, 0.02);
    }
};

GW_SUITE(SpreadTest)

}  // namespace
}  // namespace gw::test

#include "spread_test.moc"
