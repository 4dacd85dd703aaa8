#pragma once

#include "dropoff/studies/other_days.h"
#include "dropoff/studies/splitting.h"
#include "objections/trial.h"
#include "project/project.h"

#include <mutex>

namespace gw {

/// Makes trials of one scenario. What the data cannot support becomes a trial that says what it needs.
class ObjectionRunner {
public:
    /// Throws Unavailable if the scenario has no theta.
    ObjectionRunner(const Project& studied, const Progress& watcher);

    /// The scenario with some settings changed.
    [[nodiscard]] Trial with(const QString& test, const Assignments& changes) const;
    /// Each of a setting's values but the scenario's own; by default, those that the multiverse offers.
    [[nodiscard]] Trials across(const Setting& setting, std::vector<Value> values = {}) const;
    [[nodiscard]] Trials inGroups(const Split& split) const;
    /// The headline's method on some of its events.
    [[nodiscard]] Trial keeping(const QString& test, const std::function<bool(const Event&)>& keep,
                                const TrialStudy& detail) const;
    /// `make` may throw Unavailable.
    [[nodiscard]] static Trials attempt(const QString& test, const TrialStudy& detail,
                                        const std::function<Trials()>& make);
    [[nodiscard]] static Trial of(const QString& test, const Estimate& fit, const TrialStudy& detail = {});

    /// The days around the ex-dates, which are measured once however many trials need them. Throws Unavailable.
    [[nodiscard]] const OtherDays& otherDays() const;

    const Project& project;
    const Scenario& scenario;
    const Progress& progress;
    const std::shared_ptr<const Sample> sample;
    const Estimate fit;
    const Quantity& theta;

private:
    mutable std::mutex mutex_;
    mutable std::optional<OtherDays> otherDays_;
};

}  // namespace gw
