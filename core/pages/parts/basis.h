#pragma once

#include "dropoff/firm_errors.h"
#include "dropoff/narrowness.h"

namespace gw {

using NamedSentences = std::vector<std::pair<QString, QString>>;  ///< a name, and what is true of it

/// Each distinct sentence once, after the names that it holds for unless it holds for all.
[[nodiscard]] QString saidOnce(const NamedSentences& sentences);

/// What one of several intervals rests on.
struct Basis {
    QString name;  ///< what tells it from the others, such as its estimator
    double confidence = 0;
    std::optional<ErrorType> errorType;
    std::optional<FirmCount> firms;
    Narrowness narrowness = Narrowness::None;
};

/// Says whether all the intervals are too narrow, or some of them, and why; empty if none is.
[[nodiscard]] QString narrownessNote(const std::vector<Basis>& bases);

/// Sentences on the intervals' levels, errors and firms. Where those differ, each is given with the names it holds for.
[[nodiscard]] QString basisNote(const std::vector<Basis>& bases);

/// Each scenario's note, after its name.
[[nodiscard]] QString notesOf(const std::vector<NamedScenario>& scenarios);

}  // namespace gw
