#include "base/error.h"
#include "dropoff/estimate.h"
#include "exhibit/table_formats.h"
#include "pages/catalogue.h"
#include "simulation/simulator.h"
#include "support/support.h"

#include <QRegularExpression>

namespace gw::test {
namespace {

Estimate estimateOf(const SharedEvents& events, const QStringList& settings = {}) {
    const Scenario scenario = scenarioWith(settings);
    return headline(Sample(events, scenario), scenario);
}

void plantExactly(Event& event) {
    event.exPrice = (event.cumPrice - (0.9 * event.dividend) - (0.4 * event.credit())) * (1 + event.marketReturn);
    event.announcement = Announcement::None;
}

std::map<QString, SharedEvents> awkwardSamples() {
    return {{"empty", simulated(30, [](Event& e) { e.dividend = 0; })},
            {"three", simulated(3)},
            {"twelve", simulated(12, [n = 0](Event& e) mutable { e.frankingPct = n++ % 3 * 50; })},
            {"one firm", simulated(80,
                                   [n = 0](Event& e) mutable {
                                       e.ticker = "ONE", e.exDate = QDate(2002, 1, 1).addDays(30LL * n++);
                                   })},
            {"fully franked", simulated(80, [](Event& e) { e.frankingPct = 100; })},
            {"one unfranked", simulated(80, [n = 0](Event& e) mutable { e.frankingPct = n++ == 7 ? 0 : 100; })},
            {"no volatility", simulated(80, {}, {"volatility"})},
            {"exact", simulated(80, plantExactly)},
            {"no drops", simulated(80, [](Event& e) {
                 e.exPrice = e.cumPrice, e.marketReturn = 0, e.announcement = Announcement::None;
             })}};
}

class EstimateTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRegressionListsATermForEachColumn() {
        const Sample sample(simulated(200), {});
        const auto idsUnder = [&](const QStringList& settings) {
            const Regression regression(sample.events(), Method(sample.source(), scenarioWith(settings)));
            QStringList ids(static_cast<qsizetype>(regression.design.regressors()));
            for (const Term& term : regression.terms)
                ids[static_cast<qsizetype>(term.column)] = term.id;
            return ids.join(u' ');
        };
        QCOMPARE(idsUnder({}), "cash theta");
        QCOMPARE(idsUnder({"intercept=true"}), "cash theta intercept");
        QCOMPARE(idsUnder({"form=gross"}), "theta");
        QCOMPARE(idsUnder({"form=cash-at-par", "intercept=true"}), "theta intercept");
    }

    void everyEstimatorRecoversPlantedValues() {
        const SharedEvents events = simulateEvents({.events = 40000, .cash = 0.9, .theta = 0.6, .seed = 5});
        for (const Choice& estimator : key::estimator->choices) {
            const Estimate fit = estimateOf(events, {"estimator=" + estimator.id});
            GW_NEAR(numberOf(valueOf(fit.cash)), 0.9, 0.04);
            GW_NEAR(fit.requireTheta().value, 0.6, 0.1);
        }
    }

    void variantsRecoverPlantedValues() {
        const auto planted = [](double cash, double theta) {
            return simulateEvents({.events = 20000, .cash = cash, .theta = theta});
        };
        GW_NEAR(estimateOf(planted(0.7, 0.7), {"form=gross"}).requireTheta().value, 0.7, 0.01);
        const Estimate par = estimateOf(planted(1, 0.2), {"form=cash-at-par"});
        GW_NEAR(par.requireTheta().value, 0.2, 0.04);
        QCOMPARE(valueOf(par.cash), Cell(1.0));
        QVERIFY(isEmpty(errorOf(par.cash)));
        const SharedEvents shifted =
            simulated(100, [](Event& e) { plantExactly(e), e.exPrice -= 0.002 * e.cumPrice * (1 + e.marketReturn); });
        GW_NEAR(numberOf(valueOf(estimateOf(shifted, {"model=2", "intercept=true"}).coefficient("intercept"))), 0.002,
                1e-10);
        GW_CONTAINS(estimateOf(shifted, {"model=1", "intercept=true"}).problem, "already its intercept");
    }

    void awkwardSamplesAreExplained() {
        const std::map<QString, SharedEvents> samples = awkwardSamples();
        for (const auto& [name, words] : std::map<QString, QString>{{"empty", "No events"},
                                                                    {"three", "Too few"},
                                                                    {"fully franked", "same franking"},
                                                                    {"no volatility", "Model 1 or 2"}}) {
            const Estimate fit = estimateOf(samples.at(name));
            QVERIFY(!fit.theta);
            GW_CONTAINS(fit.problem, words);
        }
        GW_NEAR(numberOf(valueOf(estimateOf(samples.at("fully franked")).package)), 0.95, 0.3);
        QVERIFY(estimateOf(samples.at("no volatility"), {"model=2"}).theta);
        const Estimate lone = estimateOf(samples.at("one firm"));
        QCOMPARE(lone.errorType, ErrorType::White);
        GW_CONTAINS(lone.warnings.join(' '), "one firm");
        GW_CONTAINS(estimateOf(samples.at("one unfranked"), {"estimator=ols"}).warnings.join(' '), "very few events");
        const Estimate exact = estimateOf(samples.at("exact"));
        GW_NEAR(exact.requireTheta().value, 0.4, 1e-9);
        QVERIFY(!exact.requireTheta().interval);
        GW_CONTAINS(exact.warnings.join(' '), "exact");
    }

    void everyPageSurvivesEveryAwkwardSample() {
        const QRegularExpression nonsense("\\b(nan|inf)\\b", QRegularExpression::CaseInsensitiveOption);
        for (const auto& [name, events] : awkwardSamples()) {
            for (const Choice& estimator : key::estimator->choices) {
                const Project project =
                    Project(std::make_shared<const Dataset>(Dataset{.events = events}))
                        .withScenario(scenarioWith({"estimator=" + estimator.id, "draws=10", "stability_steps=3",
                                                    "fragility_limit=3", "lab_samples=2", "lab_source=loaded",
                                                    "wacc_draws=10", "vary=model=1,4", "resample_method=firm"}));
                for (const PageKind* kind : sheetKinds()) {
                    QString text;
                    try {
                        const Sheet sheet = makeSheet(*kind, project);
                        for (const Table& table : sheet.tables)
                            text += toPlainText(table);
                        for (const Figure& figure : sheet.figures)
                            text += toPlainText(numbersBehind(figure));
                    } catch (const Unavailable& reason) {
                        text = reason.message();
                    }
                    QVERIFY2(text.size() > 20, qPrintable(name + ' ' + estimator.id + ' ' + kind->id + '\n' + text));
                    QVERIFY2(!text.contains(nonsense),
                             qPrintable(name + ' ' + estimator.id + ' ' + kind->id + '\n' + text));
                }
            }
        }
    }

    void intervalsUseTheRightT() {
        // Twelve firms: t(0.975, 11) clustered, and t(0.975, 118) otherwise.
        const SharedEvents events = simulated(120, [n = 0](Event& e) mutable {
            e.ticker = QString::number(n % 12), e.exDate = QDate(2002, 1, 1).addDays(n++);
        });
        for (const auto& [errors, t] : {std::pair("errors=firm", 2.20098516009), {"errors=white", 1.98027224927}}) {
            const Estimate fit = estimateOf(events, {errors});
            GW_NEAR((numberOf(highOf(fit.theta)) - fit.requireTheta().value) / numberOf(errorOf(fit.theta)), t, 1e-9);
        }
    }
};

GW_SUITE(EstimateTest)

class EstimateSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void nearTiesAreReported() {
        GW_NEEDS_SHARED();
        GW_CONTAINS(estimateOf(realProject().events(), {"estimator=lts"}).warnings.join(' '), "Other solutions");
    }
};

GW_SUITE_WITH(EstimateSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "estimate_test.moc"
