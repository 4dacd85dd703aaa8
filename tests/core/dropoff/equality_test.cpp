#include "dropoff/studies/groups.h"
#include "dropoff/studies/periods.h"
#include "exhibit/table_formats.h"
#include "pages/catalogue.h"
#include "project/exchange.h"
#include "stats/kernels.h"
#include "stats/linear_algebra.h"
#include "stats/random.h"
#include "stats/wild_bootstrap.h"
#include "support/support.h"

#include <QTest>

#include <cmath>
#include <set>

namespace gw::test {
namespace {

double pOf(const EqualityTest& test) {
    return test.result.value_or(stats::TestResult{.pValue = missing}).pValue;
}

/// The clustered Wald statistic for equal coefficients in columns 0 and 1, from a fit made in the ordinary way.
double waldOf(const stats::Design& design, const std::vector<int>& clusters) {
    const stats::Fit fit = stats::fit(design, {});
    const stats::Contrast gap{.weights = {1, -1}};
    const auto covariance = stats::clusteredCovariance(design, stats::solver::ols(), fit, clusters);
    return std::abs(gap.valueAt(fit.coefficients)) /
           gap.standardError(covariance.value_or(stats::Covariance())).value_or(0);
}

class EqualityTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theWildBootstrapEqualsRefittingEveryDraw() {
        stats::TestedFit tested{.design = stats::Design(120, 3), .tested = {0, 1}};
        stats::Design pooled(120, 2);
        stats::Random random(4);
        for (std::size_t i = 0; i < 120; ++i) {
            for (std::size_t j = 0; j < 3; ++j)
                tested.design.x(j)[i] = 1 + random.normal();
            pooled.y()[i] = tested.design.y()[i] = random.normal();
            pooled.x(0)[i] = tested.design.x(0)[i] + tested.design.x(1)[i];
            pooled.x(1)[i] = tested.design.x(2)[i];
            tested.clusters.push_back(static_cast<int>(i / 6));
        }
        const std::vector<double> restricted = stats::residuals(pooled, stats::fit(pooled, {}).coefficients);
        stats::Random flips(1);
        std::vector<double> signs(20);
        double reaching = 1;
        for (int draw = 0; draw < 499; ++draw) {
            flips.fillWithSigns(signs);
            stats::Design drawn = tested.design;
            for (std::size_t i = 0; i < 120; ++i)
                drawn.y()[i] = signs[i / 6] * restricted[i];
            reaching += waldOf(drawn, tested.clusters) >= waldOf(tested.design, tested.clusters) ? 1 : 0;
        }
        QVERIFY(reaching > 5);
        QCOMPARE(stats::wildEqualityP({&tested, 1}, {.draws = 499}), reaching / 500);
    }

    void aGroupOfOneFirmHasNoTestAndSaysWhy() {
        const Scenario scenario = scenarioWith({"model=2", "estimator=ols", "group_by=sector"});
        const Project project = openInput({sampleCase("one_firm_groups.csv")}).project.withScenario(scenario);
        const Sheet sheet = makeSheet(page::groups(), project);
        GW_CONTAINS(sheet.answer, "has only one firm");
        for (const QString test : {"equal_theta", "equal_cash"}) {
            QVERIFY(!rowsJson(sheet.table(test)).toObject().contains("p"));
            QVERIFY(!rowsJson(sheet.table(test)).toObject().contains("f"));
        }
    }

    void aPlantedDifferenceInCashIsFoundByItsOwnTest() {
        const auto raise = [](Event& event) {
            event.exPrice -= event.marketCap > 1e9 ? 0.4 * event.dividend * (1 + event.marketReturn) : 0;
        };
        for (const QString estimator : {"ols", "mm-sas", "lad"}) {
            const Scenario scenario = scenarioWith({"announcements=keep", "estimator=" + estimator});
            const Groups found = fitGroups(Sample(simulated(4000, raise), scenario), scenario, {{"size", 2, "1bn"}});
            QVERIFY(pOf(found.test(Term::Role::Cash)) < 0.002);
            QVERIFY(pOf(found.equalTheta) > 0.05);
        }
    }

    void eachPeriodCountsItsOwnFirms() {
        const Scenario scenario = scenarioWith({"estimator=ols"});
        const Sample sample(simulated(1500), scenario);
        for (const Period& period : subPeriods(sample, scenario, {}).periods) {
            std::set<int> firms;
            for (const Event* event : sample.events())
                if (event->exDate >= period.from && event->exDate <= period.to)
                    firms.insert(event->firm);
            QCOMPARE(period.firms.value_or(FirmCount()).firms, firms.size());
        }
    }
};

GW_SUITE(EqualityTest)

class EqualitySharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The R reference's own draws give about 0.22 and 0.17. Chance moves each p by about 0.01.
    void sizeGroupsGiveTheReferencesP() {
        GW_NEEDS_SHARED();
        const Scenario scenario = scenarioWith({"estimator=ols"});
        const Sample sample(realProject().events(), scenario);
        GW_NEAR(pOf(fitGroups(sample, scenario, {{"size", 2}}).equalTheta), 0.22, 0.035);
        GW_NEAR(pOf(fitGroups(sample, scenario, {{"size", 20}}).equalTheta), 0.17, 0.035);
    }
};

GW_SUITE_WITH(EqualitySharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "equality_test.moc"
