#pragma once

#include "gamma/assumptions.h"

namespace gw {

/// One line of a worked example.
struct WorkedLine {
    QString key;
    QString label;
    QString arithmetic;  ///< with the figures in place
    double result = 0;
    int decimals = 3;
};

/// The example whose inputs are the table of that id. Throws Unavailable if they cannot be used.
[[nodiscard]] std::vector<WorkedLine> workedExample(const QString& table, const Assumptions& assumptions);

}  // namespace gw
