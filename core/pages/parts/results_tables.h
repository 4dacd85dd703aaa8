#pragma once

#include "dropoff/estimate.h"
#include "exhibit/exhibit.h"

namespace gw {

/// Columns for theta, its error and its interval, and the cells that go in them.
[[nodiscard]] std::vector<Column> withThetaColumns(std::vector<Column> columns, const QString& thetaLabel);

[[nodiscard]] std::vector<Cell> withThetaCells(std::vector<Cell> cells, const std::optional<Quantity>& theta);

/// Columns for `firmsOf` and `effectiveOf`.
[[nodiscard]] std::vector<Column> withFirmColumns(std::vector<Column> columns);

/// What must be said of the intervals and tests that rest on the package, which is precise enough for a drift to
/// matter.
[[nodiscard]] QString driftCaveat();

/// Why a test that changes the model has another sample than that model's row in a table of estimates; empty if it has
/// not.
[[nodiscard]] QString rejudgedNote(const Method& method);

/// The name of a fit's errors, for a table's cell.
[[nodiscard]] QString errorsCellText(std::optional<ErrorType> type, Narrowness narrowness);

/// An estimate's note, followed by its warnings.
[[nodiscard]] QString fullNote(const Estimate& estimate);

// `labels` name the fits; without them the models do.
[[nodiscard]] Table resultsTable(const std::vector<Estimate>& fits, const QStringList& labels = {});

[[nodiscard]] Table errorsTable(const std::vector<Estimate>& fits, const QStringList& labels = {});

/// Such as "2: price".
[[nodiscard]] QString modelOf(const Method& method);
/// For cells that hold estimators' ids.
[[nodiscard]] Column estimatorColumn();

/// The name that all these fits give to the coefficient that they report; "Theta" if they differ.
[[nodiscard]] QString thetaLabelOf(const std::vector<Estimate>& fits);

}  // namespace gw
