#include "base/error.h"
#include "dropoff/estimate.h"
#include "dropoff/results_json.h"
#include "dropoff/studies/bridge.h"
#include "dropoff/studies/leave_one_out.h"
#include "dropoff/studies/multiverse.h"
#include "pages/catalogue.h"
#include "stats/descriptive.h"
#include "support/support.h"

#include <QJsonArray>

namespace gw::test {
namespace {

Estimate squaresWith(const SharedEvents& events, const QStringList& settings) {
    const Scenario scenario = scenarioWith(QStringList{"estimator=ols", "announcements=keep"} + settings);
    return headline(Sample(events, scenario), scenario);
}

void addToDrop(Event& event, double dollars) {
    Method().addToDrop(event, dollars);
}

class TermsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void termsAreStoredOneWay() {
        QCOMPARE(key::terms.parse(" Per_Share + cash: Yield,per_share"), "per_share,cash:yield");
        QCOMPARE(key::terms.parse("credit:Debt, net + tax,price:size"), "credit:Debt, net + tax,price:size");
        QCOMPARE(key::terms.parse("none"), "");
        QCOMPARE(key::terms.describe("per_share,credit:size"), "a cost per share and theta varying with size");
        for (const QString wrong : {"cash", "per_share:yield", "theta:yield", "per_share,cost"})
            GW_CONTAINS(errorFrom([&] { (void)key::terms.parse(wrong); }), "is not a term");
    }

    void aCostPerShareIsFoundByEveryEstimator() {
        const SharedEvents events = simulated(8000, [](Event& event) { addToDrop(event, -0.02); });
        for (const Estimator* estimator : allEstimators()) {
            const Estimate fit = squaresWith(events, {"terms=per_share", "estimator=" + estimator->id});
            GW_NEAR(numberOf(valueOf(fit.coefficient("per_share"))), -0.02, 0.005);
            GW_NEAR(fit.requireTheta().value, 0.35, 3 * fit.requireTheta().error.value_or(0.08));
        }
    }

    void aSlopeIsFoundAndThetaIsTheAverageEvents() {
        std::vector<double> sizes;
        for (const SharedEvents clean = simulated(8000); const Event& event : clean->events())
            sizes.push_back(std::log(event.marketCap));
        const SharedEvents events = simulated(8000, [mean = stats::mean(sizes)](Event& event) {
            addToDrop(event, 0.2 * event.credit() * (std::log(event.marketCap) - mean));
        });
        const Estimate fit = squaresWith(events, {"terms=credit:size"});
        const Quantity slope = fit.coefficient("credit:size").value_or(Quantity());
        GW_NEAR(slope.value, 0.2, 3 * slope.error.value_or(0));
        GW_NEAR(fit.requireTheta().value, 0.35, 3 * fit.requireTheta().error.value_or(0));
        const QJsonValue listed = fitJson(fit).value("terms").toArray().at(0);
        QCOMPARE(listed["term"], "credit:size");
        QCOMPARE(listed["se"].toDouble(), slope.error.value_or(0));
    }

    void whatCannotBeFittedSaysWhy() {
        const SharedEvents events = simulated(300, [](Event& event) {
            event.cumExcessReturn = event.serial == 7 ? missing : event.cumExcessReturn;
            event.indexMarketCap = 1e11;
        });
        for (const auto& [settings, words] :
             std::vector<std::pair<QString, QString>>{{"terms=cash:yeild", "Did you mean yield?"},
                                                      {"terms=cash:ticker", "does not hold numbers"},
                                                      {"terms=price:ex_price", "worked out from the fall in price"},
                                                      {"terms=cash:cum_excess_return", "1 of them have none"},
                                                      {"terms=cash:index_market_cap", "the same for every event"},
                                                      {"terms=cash:franking_pct", "cannot be told apart"},
                                                      {"firm_cash=true estimator=mm-sas", "Choose least squares"},
                                                      {"firm_cash=true form=gross", "does not estimate cash"}}) {
            const Estimate fit = squaresWith(events, settings.split(' '));
            QVERIFY2(!fit.theta, qPrintable(settings));
            GW_CONTAINS(fit.problem, words);
        }
        const SharedEvents steady =
            simulated(300, [](Event& event) { event.frankingPct = event.ticker.back().unicode() % 2 * 100; });
        GW_CONTAINS(squaresWith(steady, {"firm_cash=true"}).problem, "firms whose franking changes");
    }

    void eachFirmsOwnCashLeavesThetaUnmoved() {
        const SharedEvents unlike = simulated(
            2000, [](Event& event) { addToDrop(event, event.ticker.back().unicode() % 5 * 0.2 * event.dividend); });
        const Estimate fit = squaresWith(unlike, {"firm_cash=true"});
        GW_NEAR(fit.requireTheta().value, squaresWith(simulated(2000), {"firm_cash=true"}).requireTheta().value, 1e-9);
        QVERIFY(!fit.cash);
        GW_CONTAINS(errorFrom([&] { (void)fit.requireCash(); }), "each firm has its own");
    }

    void leavingOutAnEventAllowsForItsFirmsCash() {
        const SharedEvents events = simulated(150);
        const std::vector<const Event*> all = events->all();
        const Method method(*events, scenarioWith({"estimator=ols", "firm_cash=true"}));
        const Estimate whole = estimate(all, method);
        const Progress progress;
        LeaveOneOut search(all, whole, progress);
        for (std::size_t i = 0; i < all.size(); ++i) {
            std::vector<const Event*> others = all;
            std::erase(others, all[i]);
            GW_NEAR(search.without(i).change,
                    estimate(others, method).requireTheta().value - whole.requireTheta().value, 1e-9);
        }
    }

    void theMultiverseAndTheBridgeTakeThem() {
        const SharedEvents events = simulated(500);
        const Variation variation = Variation::parse("terms=none,per_share+cash:yield");
        QCOMPARE(Variation::parse(variation.text()).values, variation.values);
        const Scenario squares = scenarioWith({"estimator=ols", "announcements=keep"});
        const Multiverse found = multiverse(events, squares, {variation.text()});
        QCOMPARE(numberOf(valueOf(found.grid.at(1).theta)),
                 squaresWith(events, {"terms=per_share,cash:yield"}).requireTheta().value);
        const Bridge gap = bridge(events, {}, scenarioWith({"estimator=ols", "firm_cash=true", "terms=per_share"}));
        QCOMPARE(gap.steps.size(), 3U);
        GW_NEAR(gap.steps[0].change + gap.steps[1].change + gap.steps[2].change,
                gap.to.requireTheta().value - gap.from.requireTheta().value, 1e-12);
    }

    void everyPageEitherAnswersOrSaysWhyNot() {
        for (const QString setting : {"firm_cash=true", "terms=per_share,credit:size"}) {
            const Project project =
                Project(std::make_shared<const Dataset>(Dataset{.events = simulated(400)}))
                    .withScenario(scenarioWith({"estimator=ols", setting, "draws=10", "stability_steps=2",
                                                "vary=model=2,4", "wacc_draws=100"}));
            for (const PageKind* kind : sheetKinds()) {
                if (!kind->reads.events)
                    continue;
                QString said;
                said += errorFrom([&] { said = makeSheet(*kind, project).answer; });
                QVERIFY2(!said.contains("nan", Qt::CaseInsensitive), qPrintable(kind->id + ": " + said));
            }
        }
    }
};

GW_SUITE(TermsTest)

}  // namespace
}  // namespace gw::test

#include "terms_test.moc"
