#pragma once

#include "events/event.h"
#include "stats/solver.h"

namespace gw {

struct Method;

/// One way of fitting the line. To add one, define its function in a file here and list it in estimator.cpp.
struct Estimator {
    /// For one that scales the events itself, and so has no model.
    struct OwnScale {
        QString modelName;
        QString scaleName;
        QString whyNoModel;
        std::vector<double> (*of)(EventSpan, const Method&) = nullptr;  ///< throws Unavailable
    };

    QString id;
    QString label;
    int tone = 0;  ///< it keeps one colour and marker everywhere
    const stats::Solver* solver = nullptr;
    QString account;      ///< for the report; %1 is k, if it has a tuning constant
    QString fewerErrors;  ///< which it lacks, if it lacks any
    std::optional<OwnScale> ownScale;

    [[nodiscard]] bool hasTuning() const { return solver->tuning > 0; }
};

using Estimators = std::vector<const Estimator*>;

namespace estimator {
[[nodiscard]] const Estimator* ols();
[[nodiscard]] const Estimator* mmSas();
[[nodiscard]] const Estimator* mmR();
[[nodiscard]] const Estimator* m();
[[nodiscard]] const Estimator* lts();
[[nodiscard]] const Estimator* s();
[[nodiscard]] const Estimator* lad();
[[nodiscard]] const Estimator* fgls();
}  // namespace estimator

[[nodiscard]] const Estimators& allEstimators();

}  // namespace gw
