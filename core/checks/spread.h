#pragma once

#include "checks/check.h"

namespace gw {

/// How some suspect events lie among the others. Real data have a few oddities scattered through them; a vendor's fault
/// takes in a stretch of time, a whole firm, or more than a few.
class Spread {
public:
    /// Absent for an event that says nothing either way.
    using Test = std::function<std::optional<bool>(const Event&)>;

    /// `oddShare` is the largest share of suspects that scattered oddities explain.
    Spread(const CheckedData& data, const Test& isSuspect, double oddShare = 0.02);

    /// In order of date.
    [[nodiscard]] const std::vector<const Event*>& suspects() const { return suspects_; }
    [[nodiscard]] bool hasPattern() const { return from_.isValid() || !firms_.empty(); }
    [[nodiscard]] bool spansFirms() const { return common_ || from_.isValid(); }
    [[nodiscard]] bool isSystematic() const { return common_ || hasPattern(); }
    /// Whether an event lies in the stretch of dates, or is of a firm, in which suspects prevail.
    [[nodiscard]] bool surrounds(const Event& event) const;
    /// "312 of 3,000 events, from 2004-07-01 to 2005-06-30"
    [[nodiscard]] QString text() const;

private:
    std::vector<const Event*> suspects_;
    std::size_t judged_ = 0;
    bool common_ = false;
    QDate from_;
    QDate to_;
    std::vector<int> firms_;
};

}  // namespace gw
