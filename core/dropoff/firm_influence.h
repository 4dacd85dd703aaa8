#pragma once

#include "dropoff/estimate.h"

#include <map>

namespace gw {

/// Each firm's first-order part in the error of some estimate. Two estimates from overlapping events are correlated,
/// and the difference of their influences gives the error of their difference.
class FirmInfluence {
public:
    void add(int firm, double part) { parts_[firm] += part; }
    /// Adds a multiple of another influence. A firm that one of the two lacks has no part in that one.
    void add(const FirmInfluence& other, double factor);

    [[nodiscard]] const std::map<int, double>& parts() const { return parts_; }
    [[nodiscard]] double degreesOfFreedom() const { return static_cast<double>(parts_.size()) - 1; }
    /// √(G/(G − 1) · Σ part²), over the G firms. Absent with fewer than two.
    [[nodiscard]] std::optional<double> error() const;
    /// `value`, with that error and its interval.
    [[nodiscard]] Quantity around(double value, double confidence) const;

private:
    std::map<int, double> parts_;
};

/// The influence on one of the quantities of `fit`, which is a fit of `events`. Absent if the quantity is, or the
/// estimator has no standard errors of its own.
[[nodiscard]] std::optional<FirmInfluence> influenceOn(const std::optional<Quantity>& quantity, EventSpan events,
                                                       const Estimate& fit);

}  // namespace gw
