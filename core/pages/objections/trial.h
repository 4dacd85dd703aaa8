#pragma once

#include "dropoff/studies/other_days.h"
#include "dropoff/studies/splitting.h"
#include "project/project.h"

#include <mutex>

namespace gw {

/// One test of an objection.
struct Trial {
    QString test;
    std::optional<Quantity> theta;  ///< absent for a test that gives none, or could not be made
    std::optional<std::size_t> events;
    QString remark;        ///< what it found if that is not a theta, a warning, or what it needs
    bool lacking = false;  ///< the data cannot support it
    PageLink detail;
};

using Trials = std::vector<Trial>;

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
                                const PageLink& detail) const;
    /// `make` may throw Unavailable.
    [[nodiscard]] static Trials attempt(const QString& test, const PageLink& detail,
                                        const std::function<Trials()>& make);
    [[nodiscard]] static Trial of(const QString& test, const Estimate& fit, const PageLink& detail = {});

    /// Measured once, for all who ask. Throws Unavailable.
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

[[nodiscard]] Trials operator+(Trials some, const Trials& more);

}  // namespace gw
