#pragma once

#include "objections/runner.h"

/// The tests of each objection.
namespace gw::trial {

[[nodiscard]] Trials traders(const ObjectionRunner& runner);
[[nodiscard]] Trials anomalies(const ObjectionRunner& runner);
[[nodiscard]] Trials fewEvents(const ObjectionRunner& runner);
[[nodiscard]] Trials fewFirms(const ObjectionRunner& runner);
[[nodiscard]] Trials collinearity(const ObjectionRunner& runner);
[[nodiscard]] Trials unlikeFirms(const ObjectionRunner& runner);
[[nodiscard]] Trials linearity(const ObjectionRunner& runner);
[[nodiscard]] Trials intercept(const ObjectionRunner& runner);
[[nodiscard]] Trials thinTrading(const ObjectionRunner& runner);
[[nodiscard]] Trials sizeRule(const ObjectionRunner& runner);
[[nodiscard]] Trials marketAdjustment(const ObjectionRunner& runner);
[[nodiscard]] Trials method(const ObjectionRunner& runner);
[[nodiscard]] Trials taxLaw(const ObjectionRunner& runner);
[[nodiscard]] Trials contamination(const ObjectionRunner& runner);
[[nodiscard]] Trials ceiling(const ObjectionRunner& runner);

}  // namespace gw::trial
