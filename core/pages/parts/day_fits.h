#pragma once

#include "dropoff/studies/other_days.h"
#include "exhibit/exhibit.h"

namespace gw {

/// A row for each day's fit.
[[nodiscard]] Table dayFitsTable(const std::vector<DayFit>& fits, const QString& title);

/// `series`, with a point for each day that has the quantity. They stand for those rows.
[[nodiscard]] Series daySeries(const std::vector<DayFit>& fits, std::optional<Quantity> Estimate::* quantity,
                               Series series);

[[nodiscard]] Axis dayAxis();

}  // namespace gw
