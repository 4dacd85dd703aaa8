#include "dropoff/procedure.h"
#include "dropoff/studies/other_days.h"
#include "dropoff/studies/resampling.h"
#include "pages/catalogue.h"
#include "support/support.h"

#include <QTest>

#include <algorithm>
#include <cmath>
#include <set>

namespace gw::test {
namespace {

Estimate fitOf(const SharedEvents& events, const QStringList& settings) {
    const Scenario scenario = scenarioWith(settings);
    return headline(Sample(events, scenario), scenario);
}

class RedrawTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void classicalErrorsAreMarkedOnlyWhereTheNoiseIsUnequal() {
        const SharedEvents events =
            simulated(3000, [](Event& event) { event.volatility *= event.serial % 20 == 0 ? 0.25 : 1; });
        const QStringList settings{"estimator=ols", "errors=classical", "announcements=keep"};
        QCOMPARE(fitOf(events, settings).narrowness, Narrowness::UnequalNoise);
        QCOMPARE(fitOf(events, settings).betterErrors(), ErrorType::Firm);
        QCOMPARE(fitOf(simulated(3000), settings).narrowness, Narrowness::None);
    }

    void thePlacebosWindowIsAsLongAsTheScenarios() {
        const auto spreadOver = [](const QString& window) {
            return OtherDays(demoProject().events(), scenarioWith({"estimator=ols", window}), {}).placebo().sd;
        };
        // Returns on different days are independent, so four days have twice the spread of one.
        GW_NEAR(spreadOver("ex_day=3") / spreadOver("ex_day=0"), 2, 0.6);
    }

    void anIntervalThatIgnoresAnOutlierRuleIsMarkedOnEveryPage() {
        const Scenario scenario =
            scenarioWith({"estimator=ols", "estimators=ols", "average_estimators=ols", "max_cooks=4",
                          "stability_steps=1", "fragility_limit=1", "vary=model=2,4"});
        const Project project = demoProject().withScenario(scenario);
        QCOMPARE(headline(*project.sample(), scenario).betterErrors(), ErrorType::Bootstrap);
        for (const QString page : {"intervals", "averages", "collinearity", "groups", "stability", "fragility",
                                   "tuning", "periods", "multiverse", "challenges", "gamma", "explain", "summary"}) {
            const Sheet sheet = makeSheet(sheetKind(page), project);
            QString notes;
            for (const Figure& figure : sheet.figures)
                notes += figure.note;
            for (const Table& table : sheet.tables)
                notes += table.note;
            QVERIFY2(notes.contains("too narrow"), qPrintable(page));
        }
    }

    void theBootstrapOfAWholeSampleIsNotMarked() {
        const SharedEvents events = simulated(1500);
        const Estimate fit = fitOf(events, {"estimator=ols", "max_cooks=4", "errors=bootstrap"});
        QCOMPARE(fit.warnings, QStringList());
        QVERIFY(!fit.betterErrors());
        QVERIFY(estimate(events->all(), fit.method).isTooNarrow());
    }

    void aProcedureSelectsItsScenariosSample() {
        const SharedEvents events = demoProject().events();
        for (const QStringList& settings :
             std::vector<QStringList>{{},
                                      {"max_dfbetas=2"},
                                      {"trim_pct=2", "condition=yield_pct < 3", "ex_day=2", "max_cooks=4"},
                                      {"announcements=any-move", "drop_zero_change=true", "condition=raw_dropoff < 3",
                                       "max_abs_dropoff=4"}}) {
            const Scenario scenario = scenarioWith(settings);
            const Sample sample(events, scenario);
            const Procedure procedure(events, scenario, {});
            const auto isSame = [](const Event* a, const Event* b) {
                return a->serial == b->serial && a->exPrice == b->exPrice;
            };
            QVERIFY2(std::ranges::equal(procedure.selected(), sample.events(), isSame), qPrintable(settings.join(' ')));
        }
    }

    void theJackknifeJudgesOutliersAfreshWithoutEachFirm() {
        const SharedEvents events = simulated(200);
        const QStringList settings{"estimator=ols", "max_dfbetas=2", "announcements=keep"};
        const Estimate whole = fitOf(events, settings + QStringList{"errors=jackknife"});
        std::set<QString> tickers;
        for (const Event& event : events->events())
            tickers.insert(event.ticker);
        double squares = 0;
        for (const QString& ticker : tickers)
            squares +=
                std::pow(fitOf(events, settings + QStringList{"exclude=" + ticker + ": x"}).requireTheta().value -
                             whole.requireTheta().value,
                         2);
        const auto firms = static_cast<double>(tickers.size());
        GW_NEAR(numberOf(errorOf(whole.theta)), std::sqrt((firms - 1) / firms * squares), 1e-10);
    }

    void bootstrapErrorsAreTheSpreadOfTheFirmDraws() {
        const Scenario scenario = scenarioWith({"estimator=ols", "max_cooks=4", "errors=bootstrap"});
        const Resampling found = resample(Sample(simulated(400), scenario), Method(*simulated(400), scenario),
                                          {.byFirm = true, .draws = 999});
        QCOMPARE(found.whole.errorType, ErrorType::Bootstrap);
        GW_NEAR(numberOf(errorOf(found.whole.theta)), found.theta.summary.sd.value_or(0), 1e-12);
    }

    void theBootstrapGivesEveryEstimatorAnInterval() {
        for (const QString estimator : {"lad", "lts"})
            QCOMPARE(fitOf(simulated(120), {"estimator=" + estimator, "errors=bootstrap"}).errorType,
                     ErrorType::Bootstrap);
    }
};

GW_SUITE(RedrawTest)

class RedrawSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The reference figures are 23 days with the rule applied afresh, and 6 without.
    void thePlaceboShowsWhatAnOutlierRuleDoesToTheInterval() {
        GW_NEEDS_SHARED();
        QCOMPARE(OtherDays(realMarketProject().events(), scenarioWith({"estimator=ols", "max_dfbetas=2"}), {})
                     .placebo()
                     .rejected,
                 23U);
    }

    /// The reference figures are 0.110 with the rule applied afresh, and 0.081 without.
    void anOutlierRuleWidensTheBootstrap() {
        GW_NEEDS_SHARED();
        const Estimate fit = fitOf(realProject().events(), {"estimator=ols", "max_dfbetas=2", "errors=bootstrap"});
        GW_NEAR(numberOf(errorOf(fit.theta)), 0.110, 0.008);
    }
};

GW_SUITE_WITH(RedrawSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "redraw_test.moc"
