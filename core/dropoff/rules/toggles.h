#pragma once

#include "dropoff/rules/rule.h"

namespace gw {

/// What the user ticks: a rule, or one bound of a rule that selects on the outcome.
struct Toggle {
    QString id;  ///< the rule's, for its first
    QString label;
    QString help;
    const Rule* rule = nullptr;
    Settings settings;

    [[nodiscard]] bool isOn(const Scenario& scenario) const;
    [[nodiscard]] Scenario switched(Scenario scenario, bool on) const;
};

/// In the order of their rules. Rules that cannot be unticked are among them.
[[nodiscard]] const std::vector<Toggle>& toggles();

}  // namespace gw
