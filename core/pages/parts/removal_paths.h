#pragma once

#include "dropoff/studies/stability.h"
#include "exhibit/exhibit.h"

namespace gw {

/// What the pages that remove events step by step share.

/// A figure names the events of this many steps, where each step removes one.
inline constexpr std::size_t labelledSteps = 3;

[[nodiscard]] QString removedNames(const StabilityStep& step);
/// Those names, and a warning if the step's fit did not converge.
[[nodiscard]] Cell removedCell(const StabilityStep& step);

/// Columns for a step's number, what it removed and its estimates, and the row that goes in them.
[[nodiscard]] std::vector<Column> stepColumns(std::vector<Column> columns, const QString& thetaLabel);
[[nodiscard]] Row stepRow(std::vector<Cell> cells, const StabilityStep& step);

/// What must be said wherever the steps' intervals are shown.
[[nodiscard]] QString removalsCaveat();

/// `series`, with a point for each step. They stand for the rows from `firstRow` on.
[[nodiscard]] Series pathOf(const Stability& study, std::optional<Quantity> Estimate::* quantity, Series series,
                            std::size_t firstRow = 0);

}  // namespace gw
