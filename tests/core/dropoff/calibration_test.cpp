#include "base/parallel.h"
#include "dropoff/studies/calibration.h"
#include "pages/catalogue.h"
#include "pages/headline.h"
#include "pages/parts/accuracy_text.h"
#include "support/support.h"

#include <QTest>

#include <cmath>

namespace gw::test {
namespace {

Accuracy accuracyOf(const SharedEvents& events, const QStringList& settings, std::size_t draws) {
    const Scenario scenario = scenarioWith(QStringList{"planted_cash=0.85", "planted_theta=0.35"} + settings);
    return calibrate(Sample(events, scenario), scenario, {.draws = draws}).methods.front();
}

class CalibrationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void withoutNoiseWhatIsPlantedComesBack() {
        const SharedEvents exact = simulated(300, [](Event& event) {
            event.exPrice =
                (event.cumPrice - (0.5 * event.dividend) - (0.9 * event.credit())) * (1 + event.marketReturn);
        });
        for (const QString variant : {"model=1", "market_adjust=true", "intercept=true"})
            GW_NEAR(accuracyOf(exact, {"estimator=ols", "announcements=keep", variant}, 5).rmse().value, 0, 1e-9);
    }

    void aSoundMethodIsUnbiasedAndCoversOnASimulatedMarket() {
        for (const QString variant : {"ex_day=0", "ex_day=2", "market_adjust_form=cum", "form=gross"}) {
            const Accuracy found =
                accuracyOf(demoProject().events(), {"estimator=ols", "announcements=keep", variant}, 300);
            QVERIFY2(poorAccuracyText(found).isEmpty(), qPrintable(variant));
            GW_NEAR(found.bias().value, 0, 0.5 * found.sd().value);
            GW_NEAR(found.coverage().value, 0.95, 0.045);
        }
    }

    void theRootMeanSquaredErrorJoinsBiasAndSpread() {
        const Accuracy found{.truth = 1, .thetas = {1, 2, 3}, .intervals = 4, .held = 3};
        QCOMPARE(found.bias().value, 1);
        QCOMPARE(found.sd().value, 1);
        QCOMPARE(found.rmse().value, std::sqrt(5.0 / 3));
        QCOMPARE(found.coverage().value, 0.75);
    }

    void theDrawsDoNotDependOnTheThreadsOrOnWhatElseIsCompared() {
        const Scenario scenario = scenarioWith({"estimator=ols", "max_cooks=4"});
        const Sample sample(demoProject().events(), scenario);
        const Calibration both =
            calibrate(sample, scenario, {.draws = 50, .others = {scenario.with(key::model, Model(2))}});
        setThreadLimit(1);
        const Calibration alone = calibrate(sample, scenario, {.draws = 50});
        setThreadLimit(0);
        QCOMPARE(alone.methods.front().thetas, both.methods.front().thetas);
    }

    void withoutMarketDataThePageSaysWhatTheNoiseIs() {
        const Project project(std::make_shared<const Dataset>(Dataset{.events = simulated(300)}));
        const Sheet sheet = makeSheet(page::accuracy(), project.withScenario(scenarioWith({"draws=20"})));
        GW_CONTAINS(sheet.figures.front().note, "no daily prices");
        GW_CONTAINS(sheet.notices.join(' '), "The placebo");
        QCOMPARE(sheet.table("methods").rows.size(), 8U);
        GW_CONTAINS(errorFrom([] { (void)scenarioWith({"planted_theta=high"}); }), "cannot be planted");
    }
};

GW_SUITE(CalibrationTest)

class CalibrationSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The expected figures are the R reference's. Each tolerance is three errors of the two sets of draws together.
    void theRealDataGiveTheReferencesFigures_data() {
        QTest::addColumn<QStringList>("settings");
        QTest::addColumn<double>("bias");
        QTest::addColumn<double>("sd");
        QTest::addColumn<double>("coverage");
        QTest::addColumn<double>("referenceDraws");
        QTest::addRow("model 1") << QStringList{"estimator=ols", "model=1"} << -0.08 << 0.230 << 0.93 << 500.0;
        QTest::addRow("model 4") << QStringList{"estimator=ols"} << -0.03 << 0.092 << 0.93 << 500.0;
        QTest::addRow("mm-sas") << QStringList{} << -0.04 << 0.081 << 0.90 << 500.0;
        QTest::addRow("dfbetas") << QStringList{"estimator=ols", "max_dfbetas=2"} << -0.05 << 0.09 << 0.77 << 150.0;
        QTest::addRow("winsorised") << QStringList{"estimator=mm-r", "winsorise_pct=5"} << -0.18 << 0.08 << 0.48
                                    << 150.0;
    }

    void theRealDataGiveTheReferencesFigures() {
        GW_NEEDS_SHARED();
        QFETCH(const QStringList, settings);
        QFETCH(const double, bias);
        QFETCH(const double, sd);
        QFETCH(const double, coverage);
        QFETCH(const double, referenceDraws);
        const Accuracy found = accuracyOf(realMarketProject().events(), settings, 1000);
        const double errors = 3 * std::sqrt(1 + (1000 / referenceDraws));
        GW_NEAR(found.bias().value, bias, errors * found.bias().error);
        GW_NEAR(found.sd().value, sd, errors * found.sd().error);
        GW_NEAR(found.coverage().value, coverage, errors * found.coverage().error);
        QCOMPARE(found.coversPoorly(), coverage < 0.8);
    }

    void theBootstrapCoversWithAnOutlierRuleOn() {
        GW_NEEDS_SHARED();
        QVERIFY(accuracyOf(realMarketProject().events(), {"estimator=ols", "max_dfbetas=2", "errors=bootstrap"}, 200)
                    .coverage()
                    .value > 0.89);
    }

    void theWarningOnWinsorisingGivesItsBias() {
        GW_NEEDS_SHARED();
        const Project project = realMarketProject().withScenario(
            scenarioWith({"winsorise_pct=5", "planted_theta=0.35", "planted_cash=0.85"}));
        GW_CONTAINS(Headline(project, {}).messages.join(' '), "with 0.35 planted, this winsorised fit found 0.1");
    }
};

GW_SUITE_WITH(CalibrationSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "calibration_test.moc"
