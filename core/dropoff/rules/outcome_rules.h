#pragma once

#include "events/event_set.h"
#include "settings/scenario.h"

/// The rules that select on the outcome: those that look at an event's own fall in price to decide whether it stays.
namespace gw {

/// The names of such rules, of those that are on and that the data allow.
struct OutcomeRules {
    OutcomeRules() = default;
    OutcomeRules(const EventSet& events, const Scenario& scenario);

    [[nodiscard]] bool isEmpty() const { return relative.isEmpty() && fixed.isEmpty(); }

    /// Rules that compare an event with the rest of the sample, so that another sample would move their bounds.
    QStringList relative;
    /// Those of the relative rules that judge an event by a fit of the sample. They keep the events that agree with
    /// that fit, so the usual errors are too small afterwards. Trimming by rank does not have that effect.
    QStringList byFit;
    /// Rules that judge each event by itself, against a bound that the user set.
    QStringList fixed;
    /// Whether every event whose price moved unusually is removed, with or without an announcement.
    bool dropsAnyMove = false;
};

/// The scenario with every such rule turned off.
[[nodiscard]] Scenario withoutOutcomeRules(const Scenario& scenario);

/// Those of the scenario's own conditions that test the ex price or the drop-off ratio.
[[nodiscard]] QStringList outcomeConditions(const Scenario& scenario);

}  // namespace gw
