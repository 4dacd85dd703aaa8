#pragma once

#include "dropoff/studies/stability.h"
#include "exhibit/exhibit.h"

namespace gw {

using NamedThetas = std::vector<std::pair<QString, std::vector<double>>>;

/// The mean, median, range and SD of each set that has any.
[[nodiscard]] Table spreadTable(const QString& id, const QString& title, const NamedThetas& sets);

[[nodiscard]] std::vector<double> thetasOf(const std::vector<Estimate>& fits);
[[nodiscard]] std::vector<double> thetasAlong(const Stability& study);

}  // namespace gw
