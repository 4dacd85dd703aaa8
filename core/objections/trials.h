#pragma once

#include "objections/runner.h"

/// The tests of each objection.
namespace gw::trial {

// price_trials.cpp
[[nodiscard]] Trials traders(const ObjectionRunner& runner);
[[nodiscard]] Trials priceWindow(const ObjectionRunner& runner);
[[nodiscard]] Trials anomalies(const ObjectionRunner& runner);
[[nodiscard]] Trials thinTrading(const ObjectionRunner& runner);
[[nodiscard]] Trials marketAdjustment(const ObjectionRunner& runner);

// sample_trials.cpp
[[nodiscard]] Trials fewEvents(const ObjectionRunner& runner);
[[nodiscard]] Trials fewFirms(const ObjectionRunner& runner);
[[nodiscard]] Trials unlikeFirms(const ObjectionRunner& runner);
[[nodiscard]] Trials sizeRule(const ObjectionRunner& runner);
[[nodiscard]] Trials taxLaw(const ObjectionRunner& runner);
[[nodiscard]] Trials contamination(const ObjectionRunner& runner);

// model_trials.cpp
[[nodiscard]] Trials collinearity(const ObjectionRunner& runner);
[[nodiscard]] Trials linearity(const ObjectionRunner& runner);
[[nodiscard]] Trials constant(const ObjectionRunner& runner);
[[nodiscard]] Trials method(const ObjectionRunner& runner);
[[nodiscard]] Trials ceiling(const ObjectionRunner& runner);

/// A trial with no theta, whose finding is a test that groups are equal.
[[nodiscard]] inline Trial ofEquality(const QString& test, const EqualityTest& found) {
    Trial trial{.test = test, .remark = found.statement(), .lacking = !found.result};
    if (found.result)
        trial.chance = ChanceTest{.p = found.result->pValue};
    return trial;
}

}  // namespace gw::trial
