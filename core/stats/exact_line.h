#pragma once

#include "stats/fit.h"

namespace gw::stats {

/// How many rows lie exactly on one line, if more than half do or the fit is exact; otherwise 0. It looks beyond the
/// fit's own line, because an estimator that trims only a quarter does not find a line through two thirds.
[[nodiscard]] std::size_t rowsOnOneLine(const Design& design, const Fit& fit);

}  // namespace gw::stats
