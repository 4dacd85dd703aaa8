#pragma once

#include "base/text.h"
#include "dropoff/sample.h"

namespace gw {

/// One step of the funnel. To add a rule, define its function in a file here and list it in rule.cpp.
struct Rule {
    QString id;
    QString label;
    QString help;
    std::vector<Setting> settings;
    std::function<QStringList(const Scenario&)> needs;  ///< the optional columns that it reads
    std::function<void(Selection&, const Scenario&)> apply;

    /// False for the rules that every study needs.
    [[nodiscard]] bool isOptional() const;
    [[nodiscard]] bool isActive(const Scenario& scenario) const;

    /// The scenario with this rule ticked or unticked.
    [[nodiscard]] Scenario switched(Scenario scenario, bool on) const;

    /// Why the rule could not run on these data if it were on; empty if it could.
    [[nodiscard]] QString obstacle(const EventSet& events, const Scenario& scenario) const;
};

/// In the order in which they are applied.
[[nodiscard]] const std::vector<Rule>& sampleRules();

/// For Rule::needs, when the columns do not depend on the settings.
[[nodiscard]] std::function<QStringList(const Scenario&)> columns(const QStringList& keys);

/// A setting that simply ticks its rule.
[[nodiscard]] Setting ruleSwitch(const QString& key, const QString& label, const QString& help);

/// A setting whose first choice is "keep", which is both its default and off. Ticking the rule takes the second.
[[nodiscard]] Setting keepOrDrop(const QString& key, const QString& label, const QString& help,
                                 std::vector<Choice> choices = {});

}  // namespace gw
