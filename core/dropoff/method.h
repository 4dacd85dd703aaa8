#pragma once

#include "dropoff/chosen_terms.h"
#include "dropoff/method_settings.h"
#include "dropoff/rules/outcome_rules.h"
#include "events/days_around.h"
#include "settings/scenario.h"
#include "table/limits.h"

namespace gw {

/// How a sample becomes an estimate: a scenario's method settings, as far as the data's columns allow them.
struct Method {
    Method() = default;
    Method(const EventSet& events, const Scenario& scenario);

    /// The fall in price, net of the market's move if that is asked for.
    [[nodiscard]] double drop(const Event& event) const;
    /// Lowers the ex price so that `drop` grows by that many dollars.
    void addToDrop(Event& event, double dollars) const;

    /// False for an estimator that scales the events in a way of its own, and so ignores `model`.
    [[nodiscard]] bool hasModel() const { return !estimator->ownScale; }
    [[nodiscard]] bool dividesByDividend() const { return hasModel() && model.dividesByDividend(); }
    [[nodiscard]] bool dividesByVolatility() const { return hasModel() && model.dividesByVolatility(); }

    /// Whether cash has one coefficient of its own to estimate.
    [[nodiscard]] bool estimatesCash() const { return form == Form::Split && !firmCash; }
    /// Why the estimator or the form rules out a value of cash for each firm; empty if neither does.
    [[nodiscard]] QString whyNoFirmCash() const;
    /// "Theta", unless the form reports some other coefficient in its place.
    [[nodiscard]] QString thetaLabel() const;

    /// "Model 4", or the words for FGLS, which has no number.
    [[nodiscard]] QString modelName() const;

    /// What every term is divided by. It goes beside the model's number, which the ERA's paper uses differently.
    [[nodiscard]] QString scaleName() const;

    /// "Model 4 (scaled by price × volatility), mm-sas" and any variant.
    [[nodiscard]] QString description() const;

    /// Whatever departs from the usual regression.
    [[nodiscard]] QStringList variants() const;
    /// The variants as a sentence, after a space; empty if there are none.
    [[nodiscard]] QString variantNote() const;

    Model model;
    const Estimator* estimator = estimator::ols();
    stats::FitOptions fit;
    ErrorType errors = ErrorType::Firm;
    std::size_t bootstrapDraws = 999;
    std::size_t wildDraws = 1999;  ///< for the tests that groups are equal
    double confidence = 0.95;
    bool marketAdjust = true;
    bool adjustCumPrice = false;
    PriceWindow window;  ///< these two are in the sample's prices already
    ExpectedReturn expected = ExpectedReturn::Index;
    bool hasVolatility = true;
    double volatilityPower = 1;
    double packageCredit = creditRate(0.3);  ///< T/(1 − T)
    Form form = Form::Split;
    double fixedCash = 1;  ///< for Form::CashAtPar; 0 on a day when no dividend comes off
    bool intercept = false;
    ChosenTerms terms;
    bool firmCash = false;      ///< each firm has its own value of cash, which is absorbed and not reported
    double winsorise = 0;       ///< the share of each tail of the scaled drop that is pulled in
    OutcomeRules outcomeRules;  ///< those that chose the sample
    LegacyRules legacy;
    std::vector<QDate> periodStarts;  ///< a further theta begins at each
};

[[nodiscard]] inline bool isClustered(ErrorType type) {
    return type != ErrorType::White && type != ErrorType::Classical;
}

/// Whether errors of this type come from fitting many redrawn samples.
[[nodiscard]] inline bool refitsSample(ErrorType type) {
    return type == ErrorType::Jackknife || type == ErrorType::Bootstrap;
}

/// As the `errors` setting names it.
[[nodiscard]] QString errorId(ErrorType type);
[[nodiscard]] QString errorName(ErrorType type);

/// "−5", "0" or "+1".
[[nodiscard]] QString dayName(int day);

}  // namespace gw
