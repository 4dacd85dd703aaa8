#pragma once

#include "dropoff/terms.h"
#include "stats/inference.h"

namespace gw {

/// Fewer events than this are refused: a theta from them would be noise, and its error meaningless.
inline constexpr std::size_t minimumEvents = 10;

/// drop = cash·dividend + theta·credit + error, with every term divided by the model's scale.
/// It says how each reported quantity follows from the coefficients; one that the data cannot identify is absent.
struct Regression {
    /// Throws Unavailable if the events cannot support the method.
    Regression(EventSpan events, const Method& method);

    /// The design's columns that hold terms of this role, in order.
    [[nodiscard]] std::vector<std::size_t> columnsOf(Term::Role role) const;

    Terms terms;  ///< those that are estimated, one for each column of the design
    stats::Design design;
    std::optional<stats::Contrast> cash;
    std::optional<stats::Contrast> theta;  ///< of the last period, if there are several
    std::optional<stats::Contrast> package;
    std::size_t thetaColumn = 0;
    QString withoutTheta;  ///< why theta is absent
    QStringList warnings;
};

/// The coefficient of one column, as a contrast.
[[nodiscard]] stats::Contrast coefficientOf(std::size_t column);

[[nodiscard]] QString emptySampleText();
/// The place of each firm's first event.
[[nodiscard]] std::vector<std::size_t> firmStarts(EventSpan events);

/// What each event's terms are divided by. Throws Unavailable.
[[nodiscard]] std::vector<double> scalesOf(EventSpan events, const Method& method);

/// Each drop over its scale, winsorised if the method says so.
[[nodiscard]] std::vector<double> scaledDrops(EventSpan events, std::span<const double> scales, const Method& method);

}  // namespace gw
