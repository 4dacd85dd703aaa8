#include "dropoff/estimate.h"
#include "dropoff/presets.h"
#include "project/exchange.h"
#include "support/coverage.h"
#include "support/support.h"

#include <QTest>

#include <cmath>

namespace gw::test {
namespace {

Estimate fitUnder(const SharedEvents& events, const QStringList& settings) {
    const Scenario scenario = scenarioWith(settings);
    return headline(Sample(events, scenario), scenario);
}

class FewFirmsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eventsThatCarryMostOfTheWeightAreNamed() {
        const SharedEvents clean = simulated(1000);
        const Event& quiet = clean->events()[500];
        const SharedEvents events =
            simulated(1000, [&](Event& event) { event.volatility /= event.serial == quiet.serial ? 1000 : 1; });
        GW_CONTAINS(fitUnder(events, {"estimator=ols", "announcements=keep"}).warnings.join(' '),
                    "One event, " + quiet.name());
        QVERIFY(!fitUnder(events, {"estimator=ols", "model=2"}).warnings.join(' ').contains("weight"));
    }

    void theJackknifeIsARefitWithoutEachFirm() {
        const SharedEvents events = simulated(150);
        for (const QString estimator : {"ols", "fgls", "s", "mm-sas"}) {
            const Estimate whole = fitUnder(events, {"estimator=" + estimator, "errors=jackknife"});
            QSet<QString> tickers;
            for (const Event& event : events->events())
                tickers.insert(event.ticker);
            double squares = 0;
            for (const QString& ticker : tickers)
                squares += std::pow(
                    fitUnder(events, {"estimator=" + estimator, "exclude=" + ticker + ": x"}).requireTheta().value -
                        whole.requireTheta().value,
                    2);
            const auto firms = static_cast<double>(tickers.size());
            GW_NEAR(numberOf(errorOf(whole.theta)), std::sqrt((firms - 1) / firms * squares), 1e-10);
        }
        QCOMPARE(fitUnder(events, {"estimator=lad", "errors=jackknife"}).errorType, ErrorType::Classical);
    }

    void fewFirmsAreSaidToBeFew() {
        QCOMPARE(fitUnder(simulated(3000), {"estimator=ols"}).warnings, QStringList());
        const Estimate few = fitUnder(simulated(150), {"estimator=ols"});
        QCOMPARE(few.betterErrors(), ErrorType::Jackknife);
        GW_CONTAINS(few.warnings.join(' '), "The jackknife allows for that");
        GW_CONTAINS(few.note(), "effective");
        QCOMPARE(fitUnder(simulated(150), {"estimator=ols", "errors=jackknife"}).warnings, QStringList());

        const SharedEvents one = openInput({sampleCase("one-unfranked-firm.csv")}).project.events();
        for (const QString errors : {"firm", "firm-date", "jackknife"})
            GW_CONTAINS(fitUnder(one, {"model=2", "estimator=ols", "errors=" + errors}).warnings.join(' '),
                        "One firm carries theta: U00");
        for (const QString estimator : {"ols", "mm-sas"}) {
            const Estimate none = fitUnder(one, {"model=2", "estimator=" + estimator, "errors=jackknife"});
            GW_CONTAINS(none.warnings.join(' '), "without U00");
            QVERIFY(isEmpty(lowOf(none.theta)));
        }
    }

    void everyEstimatorCountsTheEventsOnOneLine() {
        const SharedEvents events = openInput({sampleCase("mostly-exact.csv")}).project.events();
        for (const Choice& estimator : key::estimator->choices)
            if (estimator.id != "fgls")
                GW_CONTAINS(fitUnder(events, {"model=1", "estimator=" + estimator.id}).warnings.join(' '),
                            "100 of 150 events lie exactly on one line");
        QCOMPARE(fitUnder(simulated(150), {"model=1"}).onOneLine, 0U);
    }
};

GW_SUITE(FewFirmsTest)

class FewFirmsSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void barelyTradedSharesAreNamedUnderBellamyAndGray() {
        GW_NEEDS_SHARED();
        const Scenario scenario = presetFor("bellamy-gray2004").scenario;
        const Sample sample(realMarketProject().events(), scenario);
        for (const Model model : {Model(3), Model(4)})
            GW_CONTAINS(headline(sample, scenario.with(key::model, model)).warnings.join(' '), "of this fit's weight");
        QCOMPARE(fitUnder(realProject().events(), {"estimator=ols"}).warnings, QStringList());
    }

    void theErrorsEqualTheReference_data() {
        QTest::addColumn<QString>("estimator");
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("size");
        QTest::addColumn<double>("tolerance");
        QTest::addRow("default") << "ols" << "4" << "0.03" << 1e-8;
        QTest::addRow("model 1") << "ols" << "1" << "0.5" << 1e-8;
        QTest::addRow("one firm") << "ols" << "4" << "1.5" << 1e-8;
        QTest::addRow("m") << "m" << "2" << "0.5" << 1e-5;
        QTest::addRow("mm-r") << "mm-r" << "4" << "0.5" << 1e-5;
    }

    void theErrorsEqualTheReference() {
        GW_NEEDS_SHARED();
        GW_NEEDS_PROGRAM("Rscript");
        QFETCH(QString, estimator);
        QFETCH(QString, model);
        QFETCH(QString, size);
        QFETCH(double, tolerance);
        const QJsonObject r =
            run("Rscript", {shared("reference/run.R"), "firms", shared("data/asx/events.csv"), "--model", model,
                            "--estimator", estimator, "--set", "min_size_pct=" + size})
                .json();
        const QStringList settings{"model=" + model, "estimator=" + estimator, "min_size_pct=" + size};
        const Estimate fit = fitUnder(realProject().events(), settings + QStringList{"errors=jackknife"});
        QCOMPARE(numberOf(firmsOf(fit.firms)), r["firms"].toDouble());
        GW_NEAR(numberOf(effectiveOf(fit.firms)), r["effective_firms"].toDouble(), 1e-8);
        GW_NEAR(fit.firms.value_or(FirmCount()).largestShare, r["largest_share"].toDouble(), 1e-8);
        GW_NEAR(numberOf(errorOf(fit.theta)), r["jackknife"].toDouble(), tolerance);
        GW_NEAR(numberOf(lowOf(fit.theta)), r["low"].toDouble(), tolerance);
        if (estimator == "ols")
            GW_NEAR(
                numberOf(errorOf(fitUnder(realProject().events(), settings + QStringList{"errors=firm-date"}).theta)),
                r["firm_date"].toDouble(), tolerance);
    }

    void theJackknifeCoversWhereClusteringDoesNot() {
        GW_NEEDS_SHARED();
        const Scenario scenario = scenarioWith({"min_size_pct=1.5", "estimator=ols"});
        const Sample sample(realProject().events(), scenario);
        const std::vector<double> shares = coverageOf(sample.events(), Method(sample.source(), scenario),
                                                      {ErrorType::Firm, ErrorType::Jackknife}, 1000);
        QVERIFY(shares[0] < 0.6);
        QVERIFY(shares[1] > 0.94);
    }
};

GW_SUITE_WITH(FewFirmsSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "few_firms_test.moc"
