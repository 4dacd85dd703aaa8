#pragma once

#include "project/project.h"
#include "simulation/market_simulator.h"

#include <functional>

namespace gw::test {

/// A market whose prices `change` may multiply, from some trading day about each ex-date on.
[[nodiscard]] SharedEvents plantedMarket(const SimulationOptions& options, int fromDay = 0,
                                         const std::function<double(const Event&, double close)>& change = {});
/// Least squares, with no event removed for its announcements.
[[nodiscard]] Scenario plainSquares(const QStringList& more = {});
[[nodiscard]] Project studyOf(const SharedEvents& events, const QStringList& settings = {});

}  // namespace gw::test
