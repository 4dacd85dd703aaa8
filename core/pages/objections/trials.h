#pragma once

#include "pages/objections/trial.h"

/// The tests of each objection.
namespace gw::trial {

[[nodiscard]] Trials traders(const Bench& bench);
[[nodiscard]] Trials anomalies(const Bench& bench);
[[nodiscard]] Trials fewEvents(const Bench& bench);
[[nodiscard]] Trials fewFirms(const Bench& bench);
[[nodiscard]] Trials collinearity(const Bench& bench);
[[nodiscard]] Trials unlikeFirms(const Bench& bench);
[[nodiscard]] Trials linearity(const Bench& bench);
[[nodiscard]] Trials intercept(const Bench& bench);
[[nodiscard]] Trials thinTrading(const Bench& bench);
[[nodiscard]] Trials sizeRule(const Bench& bench);
[[nodiscard]] Trials marketAdjustment(const Bench& bench);
[[nodiscard]] Trials method(const Bench& bench);
[[nodiscard]] Trials taxLaw(const Bench& bench);
[[nodiscard]] Trials contamination(const Bench& bench);
[[nodiscard]] Trials ceiling(const Bench& bench);

}  // namespace gw::trial
