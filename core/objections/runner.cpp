#include "objections/runner.h"

#include "base/error.h"
#include "base/parallel.h"
#include "dropoff/studies/groups.h"
#include "dropoff/studies/multiverse.h"

#include <algorithm>

namespace gw {

ObjectionRunner::ObjectionRunner(const Project& studied, const Progress& watcher)
    : project(studied), scenario(project.scenario()), progress(watcher), sample(project.sample(progress)),
      fit(headline(*sample, scenario, progress)), theta(fit.requireTheta()) {}

Trial ObjectionRunner::of(const QString& test, const Estimate& fit, const TrialStudy& detail) {
    return {test, fit.converged() ? fit.theta : std::nullopt, fit.events, fit.briefRemark(), !fit.theta, detail};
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
    const bool sameSample = std::ranges::all_of(changes, [](const Assignment& change) {
        return change.setting == key::estimator || change.setting == key::errors || change.setting == key::tuning;
    });
    const Estimate changedFit = sameSample ? headline(*sample, changed, progress)
                                           : headline(Sample(project.events(), changed, progress), changed, progress);
    return of(test, changedFit, vary);
}

Trials ObjectionRunner::across(const Setting& setting, std::vector<Value> values) const {
    const Value& own = scenario.value(setting);
    values = values.empty() ? setting.tried : values;
    std::erase(values, own);
    Trials trials(values.size());
    parallelFor(values.size(), progress, [&](std::size_t i) {
        trials[i] = with(Text::tr("%1: %2").arg(setting.label, setting.describe(values[i])), {{&setting, values[i]}});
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

Trials ObjectionRunner::inGroups(const Split& split) const {
    const QString name = splitName(split, sample->source());
    return attempt(Text::tr("Groups by %1").arg(name), split, [&] {
        const Groups found = fitGroups(*sample, scenario, {split}, progress);
        Trials trials;
        for (const auto& [group, own] : found.fits) {
            if (group.isBlank)
                continue;
            trials.push_back(of(capitalised(name) + u' ' + group.label, own));
            trials.back().remark = (found.equalTheta.text() + u' ' + trials.back().remark).trimmed();
        }
        return trials;
    });
}

Trial ObjectionRunner::keeping(const QString& test, const std::function<bool(const Event&)>& keep,
                               const TrialStudy& detail) const {
    std::vector<const Event*> kept;
    std::ranges::copy_if(sample->events(), std::back_inserter(kept), [&](const Event* event) { return keep(*event); });
    return of(test, estimate(kept, fit.method, progress), detail);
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
