#pragma once

#include "dropoff/studies/groups.h"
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

    /// Above this many events the jackknife is approximated, because refitting once for each firm takes time that grows
    /// with the square of the sample.
    static constexpr std::size_t mostEventsRefitted = 3000;

    /// The scenario with some settings changed.
    [[nodiscard]] Trial with(const QString& test, const Assignments& changes) const;
    /// A flag of the scenario's, switched. The first wording is for turning it on.
    [[nodiscard]] Trial switching(const Key<bool>& flag, const QString& on, const QString& off) const;
    /// Each of a setting's values but the scenario's own; by default, those that the multiverse offers. A value's name
    /// takes the place of %1 in `wording`.
    [[nodiscard]] Trials across(const Setting& setting, const QString& wording, std::vector<Value> values = {}) const;
    /// The headline's method on some of its events.
    [[nodiscard]] Trial keeping(const QString& test, const std::function<bool(const Event&)>& keep) const;
    /// A fit of these events, with the paired test of its move.
    [[nodiscard]] Trial of(const QString& test, EventSpan events, const Estimate& other) const;
    /// The test that some quantity other than theta is zero.
    [[nodiscard]] std::optional<ChanceTest> testOfZero(double value, const std::optional<FirmInfluence>& on) const;
    /// The headline's method on each group. Throws Unavailable.
    [[nodiscard]] Groups inGroups(const Split& split) const;
    /// `make` may throw Unavailable.
    [[nodiscard]] static Trials attempt(const QString& test, const TrialStudy& detail,
                                        const std::function<Trials()>& make);

    /// The days around the ex-dates, which are measured once however many trials need them. Throws Unavailable.
    [[nodiscard]] const OtherDays& otherDays() const;

    const Project& project;
    const Progress& progress;
    const std::shared_ptr<const Sample> sample;
    const Scenario scenario;  ///< the project's, except that a large sample has clustered errors for the jackknife's
    const Estimate fit;
    const Quantity& theta;
    const std::optional<FirmInfluence> influence;  ///< on theta
    const QString whyUntested;                     ///< why no move has a p; empty if they have

private:
    mutable std::mutex mutex_;
    mutable std::optional<OtherDays> otherDays_;
};

}  // namespace gw
