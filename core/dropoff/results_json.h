#pragma once

#include "dropoff/estimate.h"

#include <QJsonArray>
#include <QJsonObject>

/// The JSON that the CLI prints and a replication bundle stores. Its keys are a public contract: see docs/cli.md.
namespace gw {

/// `n`, `funnel`, `notices` and `simulated`.
[[nodiscard]] QJsonObject sampleJson(const Sample& sample);

[[nodiscard]] QJsonObject fitJson(const Estimate& fit);
[[nodiscard]] QJsonArray fitsJson(const std::vector<Estimate>& fits);

/// Sets the key, unless the cell is empty.
void putCell(QJsonObject& json, const QString& key, const Cell& cell);

}  // namespace gw
