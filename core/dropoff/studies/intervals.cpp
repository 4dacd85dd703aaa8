#include "dropoff/studies/intervals.h"

#include "base/parallel.h"
#include "dropoff/applied.h"
#include "dropoff/rules/currency.h"
#include "dropoff/rules/period.h"
#include "dropoff/rules/rule.h"
#include "dropoff/studies/periods.h"
#include "dropoff/studies/stability.h"

#include <algorithm>

namespace gw {
namespace {

IntervalList acrossModels(const Sample& sample, const Scenario& scenario, const Progress& progress) {
    IntervalList list;
    for (Estimate& fit : estimateAll(sample, scenario, allModels(), listedEstimators(scenario), progress)) {
        const QString group = fit.method.modelName();
        if (!list.groups.contains(group)) {
            list.groups.append(group);
            list.details.append(fit.method.scaleName());
        }
        Assignments settings{key::model.is(fit.method.model), key::estimator.is(fit.method.estimator)};
        list.fits.push_back(
            {static_cast<std::size_t>(list.groups.indexOf(group)), std::move(fit), std::move(settings)});
    }
    return list;
}

IntervalList acrossValues(const SharedEvents& events, const Scenario& scenario, const Setting& setting,
                          const std::vector<Choice>& values, const Progress& progress) {
    IntervalList list;
    for (const Choice& value : values) {
        if (const QString obstacle = obstacleTo(setting, *events, scenario.with(setting, setting.parse(value.id)));
            !obstacle.isEmpty()) {
            list.notices.append(Text::tr("\"%1\" is not shown. %2").arg(value.label, obstacle));
            continue;
        }
        for (const Estimator* estimator : listedEstimators(scenario))
            list.fits.push_back({.group = static_cast<std::size_t>(list.groups.size()),
                                 .settings = {{&setting, setting.parse(value.id)}, key::estimator.is(estimator)}});
        list.groups.append(value.label);
    }
    parallelSteps(list.fits.size(), progress, [&](std::size_t i) {
        const Scenario variant = scenario.with(list.fits[i].settings);
        list.fits[i].estimate = headline(Sample(events, variant, progress), variant, progress);
    });
    return list;
}

/// The sample's own end, and each of the five years before it.
std::vector<Choice> sampleEnds(const Sample& sample) {
    const auto [first, last] = dateRange(sample.events());
    std::vector<Choice> ends;
    for (int years = 5; years >= 0; --years)
        if (const QDate end = last.addYears(-years); years == 0 || end >= first.addYears(1))
            ends.push_back({exactText(end), exactText(end)});
    return ends;
}

IntervalList acrossPairs(const Sample& sample, const Scenario& scenario, const Progress& progress) {
    IntervalList list;
    const std::size_t steps = std::max<std::size_t>(5, scenario[key::stabilitySteps] / 5 * 5);
    for (std::size_t step = 0; step <= steps; step += 5)
        list.groups.append(QString::number(step));
    for (const Estimator* estimator : listedEstimators(scenario)) {
        const Method method(sample.source(), scenario.with(key::estimator, estimator));
        const Stability study = stability(sample.events(), method, {.steps = steps}, progress);
        for (std::size_t step = 0; step < study.steps.size(); step += 5)
            list.fits.push_back({.group = step / 5, .estimate = study.steps[step].estimate});
        if (!study.stopped.isEmpty())
            list.notices.append(study.stopped);
    }
    return list;
}

IntervalList acrossScenarios(const SharedEvents& events, const std::vector<NamedScenario>& scenarios,
                             const Progress& progress) {
    IntervalList list{.fits = std::vector<ListedFit>(scenarios.size())};
    for (const NamedScenario& named : scenarios)
        list.groups.append(named.name);
    parallelSteps(scenarios.size(), progress, [&](std::size_t i) {
        const Scenario& scenario = scenarios[i].scenario;
        list.fits[i] = {.group = i, .estimate = headline(Sample(events, scenario, progress), scenario, progress)};
    });
    if (scenarios.size() < 2)
        list.notices.append(
            Text::tr("There is only one scenario. Duplicate it from the Scenario menu to compare several."));
    return list;
}

std::optional<stats::Interval> sharedRange(const std::vector<ListedFit>& fits) {
    std::vector<stats::Interval> intervals;
    for (const ListedFit& fit : fits)
        if (fit.estimate.theta && fit.estimate.theta->interval)
            intervals.push_back(*fit.estimate.theta->interval);
    if (intervals.size() < 2)
        return std::nullopt;
    const stats::Interval shared{.low = std::ranges::max(intervals, {}, &stats::Interval::low).low,
                                 .high = std::ranges::min(intervals, {}, &stats::Interval::high).high};
    return shared.low <= shared.high ? std::optional(shared) : std::nullopt;
}

}  // namespace

IntervalList intervalList(Across across, const SharedEvents& events, const Sample& sample, const Scenario& scenario,
                          const std::vector<NamedScenario>& scenarios, const Progress& progress) {
    const std::map<Across, const Setting*> settings{{Across::Announcements, key::announcements},
                                                    {Across::VolatilityPower, key::volatilityPower},
                                                    {Across::Specials, key::specials},
                                                    {Across::Currency, key::foreignCurrency},
                                                    {Across::Sources, key::sources}};
    IntervalList list;
    if (across == Across::Models)
        list = acrossModels(sample, scenario, progress);
    else if (across == Across::Pairs)
        list = acrossPairs(sample, scenario, progress);
    else if (across == Across::Scenarios)
        list = acrossScenarios(events, scenarios, progress);
    else if (across == Across::MarketAdjustment)
        list = acrossValues(events, scenario, *key::marketAdjust,
                            {{"true", Text::tr("adjusted")}, {"false", Text::tr("unadjusted")}}, progress);
    else if (across == Across::SampleEnd)
        list = acrossValues(events, scenario, *key::to, sampleEnds(sample), progress);
    else
        list = acrossValues(events, scenario, *settings.at(across), settings.at(across)->choices, progress);
    if (across == Across::VolatilityPower &&
        (!scenario[key::model].dividesByVolatility() ||
         std::ranges::any_of(listedEstimators(scenario), [](const Estimator* e) { return e->ownScale.has_value(); })))
        list.notices.append(
            Text::tr("Only Models 3 and 4 use volatility, so the power does nothing to any other fit."));
    list.shared = sharedRange(list.fits);
    return list;
}

}  // namespace gw
