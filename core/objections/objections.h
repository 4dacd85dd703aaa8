#pragma once

#include "objections/runner.h"

namespace gw {

/// What one side or the other has said against the drop-off method, and how it is tested.
struct Objection {
    QString id;
    QString shortName;
    QString sentence;
    QString raisedBy;
    Trials (*test)(const ObjectionRunner&) = nullptr;
};

[[nodiscard]] const std::vector<Objection>& objections();

struct TestedObjection {
    const Objection* objection = nullptr;
    Trials trials;  ///< empty until they are made

    /// The trial that takes theta furthest from `theta`; failing that, one that was made; failing that, the first.
    [[nodiscard]] const Trial* furthest(double theta) const;
};

/// In the order of `objections`. `partial` sees the results so far, on one thread at a time.
[[nodiscard]] std::vector<TestedObjection>
testObjections(const ObjectionRunner& runner, const Progress& progress,
               const std::function<void(const std::vector<TestedObjection>&)>& partial = {});

}  // namespace gw
