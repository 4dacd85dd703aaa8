#include "objections/runner.h"

#include "base/error.h"
#include "base/parallel.h"
#include "dropoff/studies/groups.h"
#include "dropoff/studies/multiverse.h"

#include <algorithm>

namespace gw {

ObjectionRunner::ObjectionRunner(const Project& studied, const Progress& watcher)
    : project(studied), progress(watcher), sample(project.sample(progress)),
      scenario(project.scenario()[key::errors] == ErrorType::Jackknife && sample->events().size() > mostEventsRefitted
                   ? project.scenario().with(key::errors, ErrorType::Firm)
                   : project.scenario()),
      fit(headline(*sample, scenario, progress)), theta(fit.requireTheta()),
      influence(influenceOn(theta, sample->events(), fit)), whyUntested(whyNoPairedTests(fit, influence)) {}

Trial ObjectionRunner::of(const QString& test, EventSpan events, const Estimate& other) const {
    Trial trial{test, other.converged() ? other.theta : std::nullopt, other.events, other.briefRemark(), !other.theta};
    trial.isWarned = !other.warnings.isEmpty();
    if (trial.theta && whyUntested.isEmpty())
        trial.chance =
            ChanceTest::ofChange(trial.theta->value - theta.value, influence, influenceOn(trial.theta, events, other));
    return trial;
}

std::optional<ChanceTest> ObjectionRunner::testOfZero(double value, const std::optional<FirmInfluence>& on) const {
    return on && whyUntested.isEmpty() ? ChanceTest::ofZero(value, *on) : std::nullopt;
}

Trial ObjectionRunner::with(const QString& test, const Assignments& changes) const {
    const Scenario changed = scenario.with(changes);
    std::vector<Variation> vary;
    for (const auto& [setting, value] : changes) {
        if (const std::optional<Unapplied> why = whyUnapplied(*setting, sample->source(), changed))
            return {.test = test, .remark = why->reason, .lacking = true};
        if (setting->type != Setting::Type::List && scenario.value(*setting) != value)
            vary.push_back({setting, {scenario.value(*setting), value}});
    }
    // An outlier rule judges events by the regression, so only these leave the sample as it is.
    const bool isSameSample = std::ranges::all_of(changes, [](const Assignment& change) {
        return change.setting == key::estimator || change.setting == key::errors || change.setting == key::tuning;
    });
    const auto own = isSameSample ? sample : std::make_shared<const Sample>(project.events(), changed, progress);
    Trial trial = of(test, own->events(), headline(*own, changed, progress));
    trial.detail = vary;
    return trial;
}

Trial ObjectionRunner::switching(const Key<bool>& flag, const QString& on, const QString& off) const {
    Trial trial = across(*flag, "%1", {true, false}).front();
    trial.test = scenario[flag] ? off : on;
    return trial;
}

Trials ObjectionRunner::across(const Setting& setting, const QString& wording, std::vector<Value> values) const {
    const Value& own = scenario.value(setting);
    values = values.empty() ? setting.tried : values;
    std::erase(values, own);
    Trials trials(values.size());
    parallelFor(values.size(), progress, [&](std::size_t i) {
        trials[i] = with(wording.arg(setting.shortName(values[i])), {{&setting, values[i]}});
        // Turning off what was never applied is no test.
        if (const std::optional<Unapplied> why = whyUnapplied(setting, sample->source(), scenario);
            why && (why->lacksData || values[i] == setting.off))
            trials[i] = {.test = trials[i].test, .remark = why->reason, .lacking = true};
    });
    values.insert(values.begin(), own);
    for (Trial& trial : trials)
        trial.detail = std::vector{Variation{&setting, values}};
    return trials;
}

Groups ObjectionRunner::inGroups(const Split& split) const {
    return fitGroups(*sample, scenario, {split}, progress);
}

Trial ObjectionRunner::keeping(const QString& test, const std::function<bool(const Event&)>& keep) const {
    std::vector<const Event*> kept;
    std::ranges::copy_if(sample->events(), std::back_inserter(kept), [&](const Event* event) { return keep(*event); });
    return of(test, kept, estimate(kept, fit.method, progress));
}

Trials ObjectionRunner::attempt(const QString& test, const TrialStudy& detail, const std::function<Trials()>& make) {
    Trials trials;
    try {
        trials = make();
    } catch (const Unavailable& reason) {
        trials = {{.test = test, .remark = reason.message(), .lacking = true}};
    }
    for (Trial& trial : trials) {
        trial.test = trial.test.isEmpty() ? test : trial.test;
        trial.detail = detail;
    }
    return trials;
}

const OtherDays& ObjectionRunner::otherDays() const {
    const std::scoped_lock lock(mutex_);
    return otherDays_ ? *otherDays_ : otherDays_.emplace(project.events(), scenario, progress);
}

}  // namespace gw
