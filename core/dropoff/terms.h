#pragma once

#include "dropoff/method.h"

#include <functional>

/// The right-hand side of the regression, as a list. The design matrix, the results tables, the JSON and the report's
/// equation all read this list, so a new term is declared in terms.cpp and nowhere else.
namespace gw {

struct Term {
    enum class Role : std::uint8_t {
        Cash,
        Theta,    ///< its coefficient is the one that the pages report, though in the gross form it is not a theta
        Further,  ///< anything else, which is reported under its own id
    };
    /// Writes each event's regressor, divided by that event's scale, to `column`. Throws Unavailable.
    using Regressor = std::function<void(EventSpan events, std::span<const double> scales, std::span<double> column)>;

    Role role = Role::Further;
    QString id;                   ///< in JSON and CSV
    QString label;                ///< the name of its coefficient, as a heading
    QString phrase;               ///< how it reads within a sentence, such as "an intercept"
    QString account;              ///< for a further term, the report's sentence on its symbols
    QString caveat;               ///< what must be said wherever its coefficient is shown; usually empty
    QString symbol;               ///< its coefficient in the report's equation, such as "θ"
    QString variable;             ///< what that coefficient multiplies, such as "C"; empty for a constant
    bool isScaled = true;         ///< false for a constant that is added after the division by the scale
    bool isChosen = false;        ///< it comes from the `terms` setting, and so is listed under "terms" in JSON
    std::optional<double> fixed;  ///< the coefficient, if the method sets it and does not estimate it
    Regressor regressor;
    std::size_t column = 0;  ///< its place in the design, once a Regression has given it one
};

using Terms = std::vector<Term>;

/// Every term of the method: cash unless the form has none or each firm has its own, a theta for each period, and then
/// the further terms.
[[nodiscard]] Terms termsOf(const Method& method);

[[nodiscard]] Term cashTerm();
[[nodiscard]] Term thetaTerm(Form form);
[[nodiscard]] Terms furtherTerms(const Method& method);

/// False for the gross form, whose one coefficient values cash and credit alike and cannot be set beside a theta.
[[nodiscard]] bool givesTheta(Form form);
/// What must be said where a gross coefficient and a theta are shown together.
[[nodiscard]] QString mixedFormsCaveat();
/// Whether cash has a coefficient of its own to estimate.
[[nodiscard]] bool estimatesCash(Form form);

/// The credit that comes with each dollar of the dividend.
[[nodiscard]] double creditPerDollar(const Event& event);

}  // namespace gw
