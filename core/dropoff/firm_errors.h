#pragma once

#include "dropoff/procedure.h"
#include "dropoff/regression.h"

/// Errors that allow a firm's events to be alike, and how far they can be trusted.
namespace gw {

/// Theta is identified by the events that are not fully franked, which may come from a handful of firms.
struct FirmCount {
    /// Below this, clustered errors are too small; below 2, one firm carries theta.
    static constexpr double enough = 20;

    std::size_t firms = 0;
    double effective = 0;
    QString largest;  ///< the ticker with the largest share in theta
    double largestShare = 0;

    /// "284 firms, 46.6 effective"
    [[nodiscard]] QString text() const;
};

/// For theta, or of several periods' thetas the worst. Absent if there is no theta.
[[nodiscard]] std::optional<FirmCount> countFirms(EventSpan events, const Regression& regression);

/// For the theta in one column, which rests on the events of `period` alone.
[[nodiscard]] std::optional<FirmCount> countFirms(EventSpan events, const Regression& regression, std::size_t column,
                                                  EventSpan period);

/// A fit, and all that its errors are worked out from.
struct FittedSample {
    EventSpan events;
    const Procedure& procedure;  ///< it selects `events`, and selects afresh from each redraw
    const Regression& regression;
    const Method& method;
    const stats::Fit& fit;
};

/// Absent if the estimator has no errors of that type, or the sample is too small for them. Throws Unavailable if the
/// refits of the jackknife or the bootstrap cannot be made.
[[nodiscard]] std::optional<stats::Covariance> covarianceOf(ErrorType type, const FittedSample& fitted,
                                                            const Progress& progress);

struct FitWithoutFirm {
    const Event* first = nullptr;  ///< of that firm's events
    stats::Vector coefficients{};
};

/// Throws Unavailable, naming the firm, if one of the fits cannot be made.
[[nodiscard]] std::vector<FitWithoutFirm> fitsWithoutEachFirm(const FittedSample& fitted, const Progress& progress);
/// Approximates those fits by one Newton step each, in time that grows with the sample and not with its square. It
/// takes the sample as given. Throws Unavailable.
[[nodiscard]] std::vector<FitWithoutFirm> stepsWithoutEachFirm(const FittedSample& fitted);

/// From those fits, with the effective firms as degrees of freedom.
[[nodiscard]] stats::Covariance jackknifeCovariance(const std::vector<FitWithoutFirm>& fits,
                                                    const FittedSample& fitted);

}  // namespace gw
