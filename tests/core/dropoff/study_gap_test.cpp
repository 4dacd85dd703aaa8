#include "dropoff/studies/study_gap.h"
#include "stats/random.h"
#include "support/support.h"

#include <numeric>
#include <set>

namespace gw::test {
namespace {

/// A copy of the events with differences planted at random, and what they are.
struct SecondCopy {
    SecondCopy(const EventSet& first, std::uint64_t seed) {
        stats::Random random(seed);
        std::vector<Event> rows;
        for (Event event : first.events()) {
            const QString name = event.name();
            const auto plant = [&](const QString& column, auto& value, const auto& changed) {
                value = changed;
                planted.insert(name + u' ' + column);
            };
            const std::size_t draw = random.index(60);
            if (draw == 0)
                plant("dividend", event.dividend, event.dividend * 1.5);
            if (draw == 1)
                plant("franking_pct", event.frankingPct, event.frankingPct > 50 ? 0.0 : 100.0);
            if (draw == 2)
                plant("ex_price", event.exPrice, event.exPrice * 0.9);
            if (draw == 3)
                plant("ex_date", event.exDate, event.exDate.addDays(3));
            if (draw == 4)
                event.volatility = std::round(event.volatility * 1e4) / 1e4;
            if (draw == 5 || draw == 6)
                planted.insert(name + " only_from");
            if (draw == 6) {
                event.ticker += u'X';
                planted.insert(event.name() + " only_to");
            }
            if (draw != 5)
                rows.push_back(event);
        }
        events = std::make_shared<const EventSet>(first.layout(), std::move(rows));
    }

    SharedEvents events;
    std::set<QString> planted;
};

std::set<QString> differencesFound(const StudyGap& gap) {
    std::set<QString> found;
    for (const auto& [pair, effect] : gap.disputes) {
        if (!pair.isInBoth())
            found.insert(pair.either().name() + u' ' + causeId(causesOf(pair).front()));
        for (const ValueDifference& difference : pair.differences)
            if (difference.kind == ValueDifference::Kind::Real)
                found.insert(pair.from->name() + u' ' + difference.field->key);
    }
    return found;
}

double unexplained(const StudyGap& gap) {
    return std::accumulate(gap.steps.begin(), gap.steps.end(),
                           gap.toFit.requireTheta().value - gap.fromFit.requireTheta().value,
                           [](double rest, const GapStep& step) { return rest - step.change; });
}

/// The same step of the bridge that runs the other way.
double changeGoingBack(const StudyGap& back, GapStep step) {
    using Cause = decltype(step.cause);
    if (step.cause == Cause(DataCause::OnlyFrom) || step.cause == Cause(DataCause::OnlyTo))
        step.cause = step.cause == Cause(DataCause::OnlyFrom) ? DataCause::OnlyTo : DataCause::OnlyFrom;
    const auto found = std::ranges::find(back.steps, step.cause, &GapStep::cause);
    return found == back.steps.end() ? missing : found->change;
}

class StudyGapTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void exactlyThePlantedDifferencesAreFound() {
        for (std::uint64_t seed = 1; seed <= 6; ++seed) {
            const SharedEvents first = simulated(400, {}, {}, seed);
            const SecondCopy second(*first, seed);
            const StudyGap gap(Sample(first, {}), Sample(second.events, {}));
            QCOMPARE(differencesFound(gap), second.planted);
            GW_NEAR(unexplained(gap), 0, 1e-10);
        }
    }

    void aStudyAgainstItselfHasNoDifference() {
        const StudyGap gap(*demoProject().sample(), Sample(eventsFrom(eventsCsv(*demoProject().events())), {}));
        QVERIFY(gap.disputes.empty() && gap.keptByOne.empty() && gap.steps.empty() && gap.fewest.empty());
        QCOMPARE(gap.agreed, demoProject().events()->events().size());
    }

    void exchangingTheSidesNegatesEveryBar() {
        for (std::uint64_t seed = 1; seed <= 3; ++seed) {
            const Sample first(simulated(400, {}, {}, seed), {});
            const Sample second(SecondCopy(first.source(), seed).events,
                                scenarioWith({"estimator=ols", "model=2", "min_size_pct=0.1"}));
            const StudyGap out(first, second);
            const StudyGap back(second, first);
            QCOMPARE(out.steps.size(), back.steps.size());
            QCOMPARE_GE(out.steps.size(), 9U);
            for (const GapStep& step : out.steps)
                GW_NEAR(changeGoingBack(back, step), -step.change, 1e-10);
            GW_NEAR(unexplained(out), 0, 1e-10);
            QVERIFY(!out.keptByOne.empty());
            QCOMPARE(out.keptByOne.size(), back.keptByOne.size());
        }
    }

    void oneGrossErrorIsRankedFirstAndIsAllThatNeedsChecking() {
        const Scenario ols = scenarioWith({"estimator=ols"});
        const SharedEvents first = simulated(400);
        std::vector<Event> rows = first->events();
        const auto wrong = std::ranges::find(rows, 0.0, &Event::frankingPct);
        const QString name = wrong->name();
        wrong->exPrice *= 0.5;
        const auto gapTo = [&] {
            return StudyGap(Sample(first, ols), Sample(std::make_shared<const EventSet>(first->layout(), rows), ols));
        };
        const StudyGap alone = gapTo();
        GW_NEAR(alone.disputes.at(0).effect, alone.dueToData(), 1e-10);  // least squares has a closed form

        for (std::size_t i = 200; i < 220; ++i)
            rows[i].dividend *= 1.05;
        const StudyGap gap = gapTo();
        QCOMPARE(gap.fewest, std::vector<std::size_t>{0});
        QCOMPARE(gap.disputes[0].pair.either().name(), name);
    }

    void aSlightDifferenceHasASlightEffectHoweverTheSamplesDiffer() {
        const SharedEvents first = simulated(600);
        std::vector<Event> few(first->events().begin(), first->events().begin() + 100);
        const auto unfranked = std::ranges::find(few, 0.0, &Event::frankingPct);
        unfranked->marketCap *= 1.1;  // which no fit uses
        const StudyGap gap(Sample(first, {}), Sample(std::make_shared<const EventSet>(first->layout(), few), {}));
        GW_NEAR(std::ranges::find_if(gap.disputes, &EventPair::isInBoth, &Dispute::pair)->effect, 0, 1e-9);
    }

    void aSideWithoutVolatilityIsBridgedInTheOneOrderThatWorks() {
        const StudyGap gap(
            Sample(simulated(300, [](Event& e) { e.volatility = missing; }, {"volatility"}), scenarioWith({"model=2"})),
            Sample(simulated(300), {}));
        QVERIFY(gap.disputes.empty());
        GW_NEAR(unexplained(gap), 0, 1e-10);
    }

    void roundingIsToldFromADifference() {
        QVERIFY(differOnlyByRounding("dividend", 0.1235, 0.123456));
        QVERIFY(differOnlyByRounding("franking_pct", 33.333, 33));
        QVERIFY(differOnlyByRounding("cum_price", 25.61, 25.614));
        QVERIFY(differOnlyByRounding("market_cap", 1.235e9, 1234567890));
        QVERIFY(!differOnlyByRounding("dividend", 0.1, 0.14));
        QVERIFY(!differOnlyByRounding("dividend", 0.002, 0.0024));
        QVERIFY(!differOnlyByRounding("cum_price", 10, 10.04));
        QVERIFY(!differOnlyByRounding("ex_price", 5.61, 5.62));
        QVERIFY(!differOnlyByRounding("ex_price", 0.11, 0.105));
        QVERIFY(!differOnlyByRounding("capital_change", 0, 1));
        QVERIFY(!differOnlyByRounding("dividend", 0.1, missing));
    }
};

GW_SUITE(StudyGapTest)

}  // namespace
}  // namespace gw::test

#include "study_gap_test.moc"
