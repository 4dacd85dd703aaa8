#include "dropoff/presets.h"
#include "dropoff/rules/manual.h"
#include "dropoff/studies/bridge.h"
#include "dropoff/studies/intervals.h"
#include "dropoff/studies/multiverse.h"
#include "dropoff/studies/periods.h"
#include "dropoff/studies/resampling.h"
#include "dropoff/studies/review.h"
#include "dropoff/studies/stability.h"
#include "dropoff/studies/tuning.h"
#include "pages/catalogue.h"
#include "pages/challenge/multiverse.h"
#include "pages/estimate/intervals.h"
#include "support/support.h"

#include <atomic>
#include <bit>
#include <cmath>
#include <numeric>

namespace gw::test {
namespace {

QStringList removalsOf(const Sample& sample, const Scenario& scenario, Removal removal, std::size_t steps,
                       Search search) {
    QStringList names;
    for (const StabilityStep& step : stability(sample.events(), Method(sample.source(), scenario),
                                               {.removal = removal, .steps = steps, .search = search})
                                         .steps)
        for (const Event* event : step.removed)
            names.append(event->name());
    return names;
}

double thetaOf(const SharedEvents& events, const Scenario& scenario) {
    return headline(Sample(events, scenario), scenario).requireTheta().value;
}

void compareWithBruteForce(const SharedEvents& events, const QString& model, std::size_t steps) {
    const Sample sample(events, {});
    for (const QString estimator : {"mm-sas", "mm-r", "s", "m"}) {
        const Scenario scenario = scenarioWith({"estimator=" + estimator, "model=" + model});
        for (const Removal removal : {Removal::Pairs, Removal::Dfbetas})
            QCOMPARE(removalsOf(sample, scenario, removal, steps, Search::Shortlist),
                     removalsOf(sample, scenario, removal, steps, Search::BruteForce));
    }
}

class StudiesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void shortlistsEqualBruteForceOnRandomSamples() {
        for (std::uint64_t seed = 1; seed <= 12; ++seed)
            compareWithBruteForce(simulated(410 + (30 * seed), {}, {}, seed), QString::number((seed % 4) + 1), 3);
    }

    void eachStepIsAFreshFit() {
        const SharedEvents events = simulated(300);
        const Sample sample(events, {});
        for (const Choice& estimator : key::estimator->choices) {
            Scenario scenario = scenarioWith({"estimator=" + estimator.id});
            for (const StabilityStep& step :
                 stability(sample.events(), Method(*events, scenario), {.steps = 3}).steps) {
                for (const Event* event : step.removed)
                    scenario.assign("exclude=" + event->name() + ": test");
                QVERIFY(step.estimate.requireTheta().value == thetaOf(events, scenario));
            }
            QCOMPARE(scenario[key::exclude].size(), 6);
        }
    }

    void resamplingSpreadsAsTheoryHasIt() {
        const Sample sample(demoProject().events(), {});
        const Method method(sample.source(), scenarioWith({"estimator=ols"}));
        const Resampling deleted = resample(sample, method, {});
        const Resampling booted = resample(sample, method, {.byFirm = true});
        const std::map<ErrorType, double>& errors = deleted.whole.requireTheta().errors;
        GW_NEAR(deleted.theta.summary.sd.value_or(0) / errors.at(ErrorType::White), std::sqrt(0.05 / 0.95), 0.02);
        GW_NEAR(booted.theta.summary.sd.value_or(0) / errors.at(ErrorType::Firm), 1, 0.08);
        QVERIFY(!deleted.interval);
        QVERIFY(booted.interval);
    }

    void periodsRecoverAPlantedChange() {
        const SharedEvents events = simulated(100000, [](Event& e) {
            e.exPrice -= e.exDate >= QDate(2006, 1, 1) ? 0.5 * e.credit() : 0;
            e.announcement = Announcement::None;
        });
        const Scenario scenario;
        const Sample sample(events, scenario);
        const SubPeriods found = subPeriods(sample, scenario, {PeriodKind::Dates, {QDate(2006, 1, 1)}});
        GW_NEAR(found.periods.at(0).theta.value, 0.35, 0.07);
        GW_NEAR(found.periods.at(1).theta.value, 0.85, 0.07);
        QCOMPARE(found.equalTheta().result.value_or(stats::TestResult()).pValue, 1 / 2000.0);  // no draw reaches it
        const Window last = rollingWindows(sample, scenario, 36).back();
        QVERIFY(last.estimate.requireTheta().value == thetaOf(events, scenarioWith({"from=" + exactText(last.from)})));
        GW_CONTAINS(errorFrom([&] { (void)subPeriods(sample, scenario, {PeriodKind::Regimes}); }), "No new period");
    }

    void theSweepEndsAtRsOwnConstant() {
        const Sample sample(demoProject().events(), {});
        const Scenario scenario = scenarioWith({"estimator=mm-r"});
        GW_NEAR(tuningSweep(sample.events(), Method(sample.source(), scenario)).back().requireTheta().value,
                thetaOf(demoProject().events(), scenario), 1e-12);
    }

    void theMultiverseEqualsSeparateFits() {
        const SharedEvents& events = demoProject().events();
        const Scenario scenario =
            scenarioWith({"vary=estimator=ols,lad", "vary=drop_capital_changes=true,false", "vary=confidence=90,95"});
        const Multiverse found = multiverse(events, scenario, scenario[key::vary]);
        QCOMPARE(found.grid.size(), 8U);
        for (const Specification& one : found.grid)
            QCOMPARE(valueOf(one.theta), Cell(thetaOf(events, scenario.with(found.assignments(one)))));
        QCOMPARE(found.effects().back().setting->key, "confidence");
        QCOMPARE(found.effects().back().largestRange, 0.0);
        std::vector<std::size_t> done;
        (void)multiverse(events, {}, {}, {}, [&](const Multiverse& soFar) {
            done.push_back(std::ranges::count(soFar.grid, true, &Specification::done));
        });
        QVERIFY(done.size() > 5);
        QVERIFY(done.front() < 40);
        QVERIFY(done.back() == 384);
    }

    void everyIntervalListHasItsSharedRange() {
        for (const TypedChoice<Across>& kind : key::across.choices()) {
            const IntervalList list =
                intervalList(kind.value, demoProject().events(), Sample(demoProject().events(), {}), {},
                             {{.name = "a"}, {.name = "b", .scenario = presets()[1].scenario}});
            QVERIFY2(list.groups.size() >= 2, qPrintable(kind.id));
            QVERIFY2(list.shared, qPrintable(kind.id));
            const stats::Interval shared = list.shared.value_or(stats::Interval());
            QCOMPARE(std::ranges::count_if(list.fits,
                                           [&](const ListedFit& f) {
                                               return numberOf(lowOf(f.estimate.theta)) <= shared.low &&
                                                      numberOf(highOf(f.estimate.theta)) >= shared.high;
                                           }),
                     std::ssize(list.fits));
            QVERIFY(std::ranges::any_of(
                list.fits, [&](const ListedFit& f) { return numberOf(lowOf(f.estimate.theta)) == shared.low; }));
        }
    }

    // Alone, A adds 1, B adds 2 and C nothing; A and B together add 6 more, which they share.
    void shapleyMatchesAHandWorkedInteraction() {
        const auto worth = [](std::uint64_t s) {
            return 10.0 + static_cast<double>((s & 1U) + (s & 2U) + ((s & 3U) == 3 ? 6 : 0));
        };
        for (const std::size_t players : {3, 15}) {
            const std::vector<double> values = shapleyValues(players, worth, 1);
            GW_NEAR(values[0], 4, 1e-12);
            GW_NEAR(values[1], 5, 1e-12);
            GW_NEAR(values[2], 0, 1e-12);
        }
        const std::vector<double> sampled =
            shapleyValues(14, [](std::uint64_t s) { return std::pow(std::popcount(s), 3); }, 1);
        GW_NEAR(std::accumulate(sampled.begin(), sampled.end(), 0.0), 14 * 14 * 14, 1e-9);
    }

    void theBridgeSumsToTheGap() {
        const SharedEvents& events = demoProject().events();
        const auto theta = [&](const QStringList& settings) { return thetaOf(events, scenarioWith(settings)); };
        const Bridge two = bridge(events, {}, scenarioWith({"estimator=ols", "drop_capital_changes=false"}));
        const BridgeStep& step = two.steps[two.steps[0].setting->key == "estimator" ? 0 : 1];
        GW_NEAR(step.change,
                (theta({"estimator=ols"}) - theta({}) + theta({"estimator=ols", "drop_capital_changes=false"}) -
                 theta({"drop_capital_changes=false"})) /
                    2,
                1e-12);
        const Bridge six = bridge(events, {}, presetFor("era2013").scenario);
        double total = 0;
        for (const BridgeStep& each : six.steps)
            total += each.change;
        GW_NEAR(total, thetaOf(events, presetFor("era2013").scenario) - theta({}), 1e-12);
    }

    void theReviewFindsAndFixesAPlantedError() {
        const SharedEvents clean = simulated(500);
        const SharedEvents spoiled = simulated(500, [](Event& e) { e.dividend *= e.serial == 40 ? 100 : 1; });
        const Scenario scenario = scenarioWith({"estimator=ols", "announcements=keep"});
        const Review before = review(spoiled, {}, scenario);
        const auto item =
            std::ranges::find(before.queue, 40, [](const ReviewItem& entry) { return entry.event->serial; });
        QVERIFY(item - before.queue.begin() < 5);
        GW_CONTAINS(item->why.join(' '), "high yield");
        const std::vector corrections{
            Correction::of(*item->event, "cents", "dividend", clean->withSerial(40).dividend)};
        const Review after = review(withCorrections(spoiled, corrections), corrections, scenario);
        QCOMPARE(after.queue.size(), before.queue.size());
        QCOMPARE(after.queue[item - before.queue.begin()].verdict, Verdict::Corrected);
        QCOMPARE(valueOf(after.asImported.theta), valueOf(before.asImported.theta));
        QCOMPARE(valueOf(after.corrected.theta), Cell(thetaOf(clean, scenario)));
    }

    void slowPagesStopWhenCancelled() {
        struct Impatient : Progress {
            [[nodiscard]] bool cancelled() const override { return ++calls > 300; }
            mutable std::atomic<int> calls = 0;
        };
        for (const char* page : {"stability", "resample", "multiverse", "bridge", "review", "lab"}) {
            const Impatient progress;
            QVERIFY_THROWS_EXCEPTION(Cancelled, (void)makeSheet(sheetKind(page), demoProject(), progress));
            QVERIFY(progress.calls < 400);
        }
    }
};

GW_SUITE(StudiesTest)

class StudiesSharedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void shortlistsEqualBruteForceOnRealData() {
        GW_NEEDS_SHARED();
        compareWithBruteForce(realProject().events(), "4", 12);
        compareWithBruteForce(realProject().events(), "1", 4);
    }

    void sixRemovalsTakeLeastSquaresTo037() {
        GW_NEEDS_SHARED();
        const Sample sample(realProject().events(), {});
        const Fragility found =
            fragility(sample.events(), Method(sample.source(), scenarioWith({"estimator=ols"})), 0.37, 50);
        QVERIFY(found.crossed);
        QCOMPARE(found.path.steps.size(), 7U);
        GW_NEAR(found.path.steps.back().estimate.requireTheta().value, 0.3695197, 1e-7);
    }
};

GW_SUITE_WITH(StudiesSharedTest, shared)

}  // namespace
}  // namespace gw::test

#include "studies_test.moc"
