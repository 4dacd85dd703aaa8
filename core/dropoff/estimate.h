#pragma once

#include "dropoff/firm_errors.h"
#include "dropoff/narrowness.h"
#include "dropoff/sample.h"

namespace gw {

struct Quantity {
    double value = 0;
    std::optional<double> error;  ///< of the estimate's error type
    std::optional<stats::Interval> interval;
    std::map<ErrorType, double> errors;  ///< every type that exists
    stats::Contrast contrast;            ///< how it follows from the coefficients, if it is a fit's own
};

/// The coefficient of one of the regression's further terms.
struct FurtherEstimate {
    Term term;
    Quantity coefficient;
};

// A quantity's parts as table cells, empty where it has none.
[[nodiscard]] Cell valueOf(const std::optional<Quantity>& quantity);
[[nodiscard]] Cell errorOf(const std::optional<Quantity>& quantity);
[[nodiscard]] Cell lowOf(const std::optional<Quantity>& quantity);
[[nodiscard]] Cell highOf(const std::optional<Quantity>& quantity);

// The number of firms behind a fit, and their effective number, as table cells.
[[nodiscard]] Cell firmsOf(const std::optional<FirmCount>& firms);
[[nodiscard]] Cell effectiveOf(const std::optional<FirmCount>& firms);

/// One fit of one model, ready to report. What does not apply, or could not be had, is absent.
struct Estimate {
    Method method;
    std::size_t events = 0;
    stats::Fit fit;
    std::optional<Quantity> cash;
    std::optional<Quantity> theta;
    std::optional<Quantity> package;
    std::vector<FurtherEstimate> further;
    std::vector<Quantity> periodThetas;
    std::optional<double> rSquared;
    std::optional<double> adjustedRSquared;
    std::optional<ErrorType> errorType;  ///< the one asked for, or the next that exists
    std::optional<stats::Covariance> covariance;
    Narrowness narrowness = Narrowness::None;
    QString narrownessWarning;  ///< the one of `warnings` that explains it
    std::optional<FirmCount> firms;
    std::size_t onOneLine = 0;  ///< events that lie exactly on one line, if most do
    QString problem;            ///< why there is no theta
    QStringList warnings;       ///< to be shown wherever the numbers are

    [[nodiscard]] bool converged() const { return fit.outcome != stats::Outcome::IterationLimit; }

    /// The coefficient of the further term with that id; absent if the fit has no such term.
    [[nodiscard]] std::optional<Quantity> coefficient(const QString& id) const;
    /// Whether its clustered errors rest on too few firms, and the jackknife would do better.
    [[nodiscard]] bool hasTooFewFirms() const;
    [[nodiscard]] bool isTooNarrow() const { return narrowness != Narrowness::None; }
    /// A copy whose note does not call its intervals too narrow, for places where its warning is shown in full.
    [[nodiscard]] Estimate unmarked() const;
    /// The type of errors that would mend an interval which is known to be too narrow; absent if there is none.
    [[nodiscard]] std::optional<ErrorType> betterErrors() const;

    /// The problem, if there is one, and the warnings.
    [[nodiscard]] QStringList messages() const {
        return problem.isEmpty() ? warnings : QStringList{problem} + warnings;
    }

    /// The messages without the one on narrow intervals, for a row of a table whose note already says that.
    [[nodiscard]] QStringList rowMessages() const {
        QStringList others = messages();
        others.removeAll(narrownessWarning);
        return others;
    }

    /// Those messages as one text, with a few words if the interval is too narrow.
    [[nodiscard]] QString briefRemark() const;

    /// Throws Unavailable, with the problem, if there is none.
    [[nodiscard]] const Quantity& requireTheta() const;
    /// Throws Unavailable if there is no one value of cash.
    [[nodiscard]] const Quantity& requireCash() const;

    /// "N = 1,928. Model 4 (…), mm-sas. 95% intervals from firm-clustered errors (284 firms, …)."
    [[nodiscard]] QString note() const;

    /// The method and its errors, as `note` gives them but without N.
    [[nodiscard]] QString methodNote() const;
};

/// A sample that cannot support the method gives an estimate with a `problem`, not an exception.
/// The events are taken as given, so use this for a part of a sample.
[[nodiscard]] Estimate estimate(EventSpan events, const Method& method, const Progress& progress = {});

/// A fit of a whole sample. The jackknife and the bootstrap apply its rules on the outcome afresh to each redraw.
[[nodiscard]] Estimate estimate(const Sample& sample, const Method& method, const Progress& progress = {});

/// A fit of the events that a procedure selects.
[[nodiscard]] Estimate estimate(const Procedure& procedure, const Method& method, const Progress& progress = {});

/// The coefficients of that fit and their intervals, without its diagnostics, for studies that make thousands of fits.
[[nodiscard]] Estimate bareEstimate(const Procedure& procedure, const Method& method, const Progress& progress);
/// The coefficients alone, with no errors.
[[nodiscard]] Estimate pointEstimate(const Procedure& procedure, const Method& method, const Progress& progress);

/// The scenario's own model and estimator.
[[nodiscard]] Estimate headline(const Sample& sample, const Scenario& scenario, const Progress& progress = {});

/// Each model with each estimator, by estimator. FGLS has no model, so it appears once.
[[nodiscard]] std::vector<Estimate> estimateAll(const Sample& sample, const Scenario& scenario, const Models& models,
                                                const Estimators& estimators, const Progress& progress = {});

/// The estimators that tables show: the scenario's list, and its headline estimator.
[[nodiscard]] Estimators listedEstimators(const Scenario& scenario);
/// With `ols` first.
[[nodiscard]] Estimators withLeastSquares(Estimators estimators);

}  // namespace gw
