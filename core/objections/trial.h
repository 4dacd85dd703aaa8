#pragma once

#include "dropoff/studies/chance.h"
#include "dropoff/studies/conventions.h"
#include "dropoff/studies/intervals.h"
#include "dropoff/studies/multiverse.h"
#include "dropoff/studies/splitting.h"
#include "dropoff/studies/stability.h"

namespace gw {

/// A study that has no options which a trial could set.
enum class Topic : std::uint8_t { None, Errors, PriceWindow, Placebo, Collinearity, Tuning, CreditFlow };

/// The study of which a trial is a part, so that a page can offer to show the whole of it.
using TrialStudy = std::variant<Topic, std::vector<Variation>, Split, Removal, PeriodKind, Across>;

/// One test of an objection.
struct Trial {
    QString test;                   ///< what was done, worded to begin a sentence: "Using franked events only"
    std::optional<Quantity> theta;  ///< absent for a test that gives none, or could not be made
    std::optional<std::size_t> events;
    QString remark;        ///< what it found if that is not a theta, a warning, or what it needs
    bool lacking = false;  ///< the data cannot support it
    TrialStudy detail;
    /// Of the move from the headline, or of the remark's finding if there is no theta.
    std::optional<ChanceTest> chance;
    bool isWarned = false;   ///< its fit has a warning, which the remark gives
    bool isAdverse = false;  ///< it has no p, but its remark tells against the headline

    [[nodiscard]] bool isBeyondChance() const { return chance && chance->isBeyondChance(); }
};

using Trials = std::vector<Trial>;

[[nodiscard]] inline Trials operator+(Trials some, const Trials& more) {
    some.insert(some.end(), more.begin(), more.end());
    return some;
}

}  // namespace gw
