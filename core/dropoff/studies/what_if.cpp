#include "dropoff/studies/what_if.h"

#include "dropoff/rules/manual.h"
#include "dropoff/rules/toggles.h"

#include <algorithm>
#include <set>

namespace gw {

std::vector<std::optional<double>> toggleEffects(const SharedEvents& events, const Scenario& scenario,
                                                 const Progress& progress) {
    const Scenario quick = scenario.with(key::errors, ErrorType::Classical);
    const Estimate now = headline(Sample(events, quick, progress), quick, progress);
    std::vector<std::optional<double>> effects;
    for (const Toggle& toggle : toggles()) {
        const Scenario other = toggle.switched(quick, !toggle.isOn(quick));
        const Estimate then = other == quick ? now : headline(Sample(events, other, progress), other, progress);
        const double effect = numberOf(valueOf(then.theta)) - numberOf(valueOf(now.theta));
        effects.push_back(std::abs(effect) > 0 ? std::optional(effect) : std::nullopt);
    }
    return effects;
}

SelectionEffect::SelectionEffect(const SharedEvents& events, const Sample& sample, const Scenario& scenario,
                                 std::span<const int> serials, const Progress& progress) {
    std::vector<Exclusion> exclusions;
    std::set<std::pair<int, QDate>> days;
    for (const int serial : serials)
        if (const Event& event = sample.source().withSerial(serial);
            event.exDate.isValid() && days.emplace(event.firm, event.exDate).second)
            exclusions.push_back({event.ticker, event.exDate, "selected"});
    inSample = std::ranges::count_if(sample.events(),
                                     [&](const Event* event) { return days.contains({event->firm, event->exDate}); });
    // The outlier rules run after the exclusions, so only a fresh sample shows what excluding would give.
    const Sample others(events, withExclusions(scenario, exclusions), progress);
    rerunsOutlierRules = std::ranges::any_of(
        others.funnel(), [](const FunnelStep& step) { return step.active && step.rule->selectsOnOutcome; });

    Estimators estimators = listedEstimators(scenario);
    std::ranges::stable_partition(estimators, [&](const Estimator* one) { return one == scenario[key::estimator]; });
    for (const Estimator* estimator : inSample == 0 ? Estimators() : estimators) {
        const Method method(sample.source(),
                            scenario.with({key::estimator.is(estimator), key::errors.is(ErrorType::Classical)}));
        fits.emplace_back(estimate(sample.events(), method, progress), estimate(others.events(), method, progress));
    }
}

}  // namespace gw
