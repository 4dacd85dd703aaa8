#pragma once

#include "dropoff/studies/conventions.h"
#include "dropoff/studies/intervals.h"
#include "dropoff/studies/multiverse.h"
#include "dropoff/studies/splitting.h"
#include "dropoff/studies/stability.h"

namespace gw {

/// A study that has no options which a trial could set.
enum class Topic : std::uint8_t { None, Errors, DaysAround, Placebo, Collinearity, Tuning, CreditFlow };

/// The study of which a trial is a part, so that a page can offer to show the whole of it.
using TrialStudy = std::variant<Topic, std::vector<Variation>, Split, Removal, PeriodKind, Across>;

/// One test of an objection.
struct Trial {
    QString test;
    std::optional<Quantity> theta;  ///< absent for a test that gives none, or could not be made
    std::optional<std::size_t> events;
    QString remark;        ///< what it found if that is not a theta, a warning, or what it needs
    bool lacking = false;  ///< the data cannot support it
    TrialStudy detail;
};

using Trials = std::vector<Trial>;

[[nodiscard]] inline Trials operator+(Trials some, const Trials& more) {
    some.insert(some.end(), more.begin(), more.end());
    return some;
}

}  // namespace gw
