#pragma once

#include "dropoff/sample.h"

namespace gw {

/// One step of the funnel. To add a rule, define its function in a file here and list it in rule.cpp.
struct Rule {
    QString id;
    QString label;
    QString help;
    Settings settings;
    std::function<QStringList(const Scenario&)> needs;  ///< the optional columns that it reads
    bool selectsOnOutcome =
        false;  ///< it judges the drop itself, and each of its settings is a rule of its own to the user

    std::function<void(Selection&, const Scenario&)> apply;

    /// False for the rules that every study needs.
    [[nodiscard]] bool isOptional() const;
    [[nodiscard]] bool isActive(const Scenario& scenario) const;

    /// Why the rule could not run on these data if it were on; empty if it could.
    [[nodiscard]] QString obstacle(const EventSet& events, const Scenario& scenario) const;
};

/// In the order in which they are applied.
[[nodiscard]] const std::vector<Rule>& sampleRules();

/// Which of these columns the events lack, as a sentence; empty if they lack none.
[[nodiscard]] QString lackOf(QStringList columns, const EventSet& events);
/// For Rule::needs, when the columns do not depend on the settings.
[[nodiscard]] std::function<QStringList(const Scenario&)> columns(const QStringList& keys);

/// A setting that simply ticks its rule.
[[nodiscard]] Declaration<bool> ruleSwitch(const QString& label, const QString& help);

/// A setting whose first choice keeps every event, and is both its default and off. Ticking the rule takes the second.
template <class T>
[[nodiscard]] Declaration<T> treatments(const QString& label, const QString& help,
                                        const std::vector<TypedChoice<T>>& choices) {
    Declaration<T> declared = oneOf(label, help, choices);
    declared.off = choices[0].value;
    declared.on = choices[1].value;
    for (const TypedChoice<T>& choice : choices)
        declared.tried.push_back(choice.value);
    return declared;
}

enum class Treatment : std::uint8_t { Keep, Drop };
[[nodiscard]] Declaration<Treatment> keepOrDrop(const QString& label, const QString& help);

}  // namespace gw
