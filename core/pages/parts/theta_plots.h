#pragma once

#include "dropoff/estimate.h"
#include "pages/page_kind.h"

namespace gw {

namespace key {
GW_DATA const Key<double> referenceTheta;
}  // namespace key

/// The reference line, and the baseline scenario's theta if another scenario is current.
[[nodiscard]] std::vector<Guide> thetaGuides(const SheetRequest& request);

/// Whose figure the reference is, if it is a published one that the figure draws; otherwise empty.
[[nodiscard]] QString referenceNote(const SheetRequest& request);

/// A point for a quantity at x, with its interval and a tip that starts with `name`.
[[nodiscard]] Point pointFor(double x, const Quantity& quantity, const QString& name, int row = -1);

/// Every (cash, theta) with the same package, over a span of theta.
[[nodiscard]] Series equalPackageLine(double package, double credit, stats::Interval thetas);

/// The lowest and highest of its points, without their intervals.
[[nodiscard]] stats::Interval spanOf(const Plot& plot);

}  // namespace gw
