#include "support/levels.h"

#include "base/error.h"
#include "base/parallel.h"
#include "dropoff/studies/collinearity.h"
#include "dropoff/studies/groups.h"
#include "dropoff/studies/other_days.h"
#include "dropoff/studies/periods.h"
#include "dropoff/studies/resampling.h"
#include "dropoff/studies/residuals.h"
#include "dropoff/studies/stability.h"
#include "gamma/value.h"
#include "objections/testing.h"
#include "pages/challenge/groups.h"
#include "support/support.h"

#include <QRegularExpression>

#include <cmath>
#include <mutex>

namespace gw::test {
namespace {

constexpr double level = 0.05;
/// With 199 draws a bootstrap's p is coarse, but a test at 5% still has its level.
constexpr std::size_t quickDraws = 199;

void note(Misses& misses, const QString& claim, const std::optional<Quantity>& quantity, double truth) {
    if (quantity && quantity->interval)
        misses[claim] = truth < quantity->interval->low || truth > quantity->interval->high;
}

void note(Misses& misses, const QString& claim, const std::optional<stats::TestResult>& test) {
    if (test)
        misses[claim] = test->pValue <= level;
}

Method quickMethod(const Sample& sample, const Scenario& scenario) {
    Method method(sample.source(), scenario);
    method.bootstrapDraws = nestedBootstrapDraws;
    method.wildDraws = quickDraws;
    return method;
}

SharedEvents plantedEvents(const Candidates& noise, const EventLayout& layout, Planted truth,
                           std::span<const double> signs) {
    const Method method;
    std::vector<Event> events;
    for (const Candidate& candidate : noise) {
        Event& event = events.emplace_back(*candidate.fitted);
        method.addToDrop(event, truth.dropOf(event) + ((signs[event.firm] - 1) * method.drop(event)));
    }
    return std::make_shared<const EventSet>(layout, std::move(events));
}

}  // namespace

Misses judgeIntervals(const Sample& sample, const Scenario& scenario, Planted truth) {
    const Estimate fit = estimate(sample, quickMethod(sample, scenario));
    Misses misses;
    note(misses, "theta", fit.theta, truth.theta);
    note(misses, "theta, with no warning", fit.warnings.isEmpty() ? fit.theta : std::nullopt, truth.theta);
    note(misses, "cash", fit.cash, truth.cash);
    note(misses, "package", fit.package, truth.cash + (truth.theta * fit.method.packageCredit));
    for (const FurtherEstimate& further : fit.further)
        note(misses, further.term.id, further.coefficient, 0);
    if (!fit.theta || !fit.cash || !fit.covariance || !estimatesCash(fit.method.form))
        return misses;
    note(misses, "theta / cash", secondFactor(SecondFactor::Utilisation, {}, fit), truth.theta / truth.cash);
    const std::array<stats::Contrast, 2> both{
        {{fit.cash->contrast.weights, -truth.cash}, {fit.theta->contrast.weights, -truth.theta}}};
    note(misses, "joint region", stats::waldTest(both, fit.fit.coefficients, *fit.covariance));
    return misses;
}

Misses judgeWaldTests(const Sample& sample, const Scenario& scenario, Planted truth) {
    Misses misses;
    for (const Hypothesis& hypothesis : collinearity(sample, scenario, truth.theta).tests)
        note(misses, hypothesis.id, hypothesis.test);
    return misses;
}

Misses judgeGroups(const Sample& sample, const Scenario& scenario, Planted truth) {
    const Groups found = fitGroups(splitEvents(sample.events(), sample.source(), splitsOf(scenario).front()),
                                   quickMethod(sample, scenario));
    Misses misses;
    note(misses, "equal theta", found.equalTheta.result);
    note(misses, "equal cash", found.test(Term::Role::Cash).result);
    const Estimate& one = found.fits[stats::Random(scenario[key::seed]).index(found.fits.size())].estimate;
    note(misses, one.warnings.isEmpty() ? "a group's theta, with no warning" : "a group's theta, with a warning",
         one.theta, truth.theta);
    return misses;
}

Misses judgePeriods(const Sample& sample, const Scenario& scenario, Planted truth) {
    const SubPeriods found = subPeriods(sample, scenario, {.wildDraws = quickDraws});
    Misses misses;
    note(misses, "equal theta, shared cash", found.withSharedCash.result);
    note(misses, "equal theta, own cash", found.withOwnCash.result);
    note(misses, "equal cash", found.equalCash.result);
    note(misses, "last period's theta", found.periods.back().theta, truth.theta);
    return misses;
}

Misses judgePercentiles(const Sample& sample, const Scenario& scenario, Planted truth) {
    Misses misses;
    const Resampling found = resample(sample, quickMethod(sample, scenario), {.byFirm = true});
    note(misses, "percentile interval", Quantity{.interval = found.interval}, truth.theta);
    return misses;
}

Misses judgeRemovals(const Sample& sample, const Scenario& scenario, Planted truth) {
    Misses misses;
    const Stability found =
        stability(sample.events(), quickMethod(sample, scenario), {scenario[key::stabilityMethod], 10});
    note(misses, "theta after ten steps", found.steps.back().estimate.theta, truth.theta);
    return misses;
}

Misses judgeSpreadTest(const Sample& sample, const Scenario& scenario, Planted /*truth*/) {
    const Residuals residuals(sample.events(), quickMethod(sample, scenario));
    stats::Random random(scenario[key::seed]);
    std::vector<Event> dealt;
    double volatility = 0;
    for (const Event* event : sample.events()) {
        if (dealt.empty() || dealt.back().firm != event->firm)
            volatility = sample.events()[random.index(sample.events().size())]->volatility;
        dealt.emplace_back(*event).volatility = volatility;
    }
    Misses misses;
    note(misses, "Breusch-Pagan", portfolios(pointersTo(dealt), residuals, Ranking::Volatility).breuschPagan);
    return misses;
}

Misses judgeChallenges(const Sample& sample, const Scenario& scenario, Planted /*truth*/) {
    const Project project =
        Project(std::make_shared<const Dataset>(Dataset{.events = sample.sharedSource()})).withScenario(scenario);
    const Progress progress;
    Misses misses{{"any result beyond chance", false}};
    for (const TestedObjection& one : testObjections(ObjectionRunner(project, progress), progress)) {
        for (const Trial& trial : one.trials) {
            // A group's bounds differ from one sample to the next.
            static const QRegularExpression bounds("^(Using only (a|the) \\w+) .*");
            if (trial.chance)
                misses[QString(trial.test).replace(bounds, "\\1")] = trial.chance->p <= level;
            misses["any result beyond chance"] |= trial.isBeyondChance();
        }
    }
    return misses;
}

std::vector<std::map<QString, MissRate>> missRates(const Project& project, const std::vector<LevelCase>& cases,
                                                   Noise noise, std::size_t samples) {
    const Sample design(project.events(), {});
    const PlantedSamples days(project.events(), {}, headline(design, {}), {}, {});
    std::vector<std::map<QString, MissRate>> rates(cases.size());
    std::mutex mutex;
    parallelFor(samples, {}, [&](std::size_t draw) {
        MovedEvents workspace = days.workspace();
        const Candidates candidates = days.draw(draw, workspace);
        std::vector<double> signs(design.source().events().back().firm + 1, 1);
        if (noise == Noise::Flipped)
            stats::Random(2, draw).fillWithSigns(signs);
        std::map<std::pair<double, double>, SharedEvents> planted;
        for (std::size_t c = 0; c < cases.size(); ++c) {
            const LevelCase& one = cases[c];
            if (draw % one.every != 0)
                continue;
            SharedEvents& events = planted[{one.truth.cash, one.truth.theta}];
            events = events ? events : plantedEvents(candidates, design.source().layout(), one.truth, signs);
            const Scenario scenario = scenarioWith(one.settings).with(key::seed, draw + 1);
            const Misses misses = one.judge(Sample(events, scenario), scenario, one.truth);
            const std::scoped_lock lock(mutex);
            for (const auto& [claim, missed] : misses) {
                rates[c][claim].share += missed ? 1 : 0;
                ++rates[c][claim].samples;
            }
        }
    });
    for (std::map<QString, MissRate>& claims : rates)
        for (auto& [claim, rate] : claims)
            rate.share /= static_cast<double>(rate.samples);
    return rates;
}

std::map<int, MissRate> bandMissRates(const Project& project, std::size_t samples) {
    const CandidateDays days(project.events(), {}, {});
    const Candidates& candidates = days.procedure().candidates();
    const Calendar& calendar = project.events()->market()->calendar;
    const std::vector<int> ordinary = OrdinaryDays::all();
    std::vector<std::vector<DayProfile>> profiles(samples);
    parallelFor(samples, {}, [&](std::size_t draw) {
        stats::Random random(1, draw);
        std::map<QDate, int> chosen;
        std::vector<Event> moved;
        for (std::size_t i = 0; i < candidates.size(); ++i) {
            const Event& real = *candidates[i].usual;
            const int day = chosen.try_emplace(real.exDate, ordinary[random.index(ordinary.size())]).first->second;
            if (std::optional<Event> event = days.around(i).over({day - 1, day})) {
                event->exDate = calendar.date(calendar.onOrAfter(real.exDate) + day);
                event->dividend = 1e-9;  // a sample needs one, and none comes off
                moved.push_back(std::move(*event));
            }
        }
        const auto events =
            std::make_shared<const EventSet>(project.events()->layout(), std::move(moved), project.events()->market());
        profiles[draw] = OtherDays(events, {}, {}).profile([](const Event&) { return true; });
    });
    std::map<int, MissRate> rates;
    for (std::size_t place = 0; place < profiles.front().size(); ++place) {
        double mean = 0;
        for (const std::vector<DayProfile>& profile : profiles)
            mean += profile[place].cumulative.value / static_cast<double>(samples);
        MissRate& rate = rates[profiles.front()[place].day] = {.samples = samples};
        for (const std::vector<DayProfile>& profile : profiles)
            if (mean < numberOf(lowOf(profile[place].cumulative)) || mean > numberOf(highOf(profile[place].cumulative)))
                rate.share += 1 / static_cast<double>(samples);
    }
    return rates;
}

}  // namespace gw::test
