#pragma once

#include "dropoff/studies/residuals.h"
#include "pages/page_kind.h"

/// What the two views of residual variance share.
namespace gw {

enum class SpreadMeasure : std::uint8_t { Sd, Variance, Robust };

namespace key {
GW_DATA const Key<const Estimator*> portfolioEstimator;  ///< null for the headline's
GW_DATA const Key<std::vector<Ranking>> portfoliosBy;
GW_DATA const Key<SpreadMeasure> portfolioMeasure;
}  // namespace key

[[nodiscard]] QString measureName(SpreadMeasure measure);
[[nodiscard]] stats::Spread spreadOf(const Portfolio& group, SpreadMeasure measure);
[[nodiscard]] double pooledSpread(const Portfolios& found, SpreadMeasure measure);

/// The columns from "Ranked by" on, and a portfolio's cells for them.
[[nodiscard]] std::vector<Column> portfolioColumns(SpreadMeasure measure);
[[nodiscard]] Row portfolioRow(const Portfolios& found, std::size_t place, Ranking by, SpreadMeasure measure);

/// A bar for each portfolio, in multiples of `unit`. They stand for the rows from `firstRow` on. A spike is labelled
/// with the ticker of its largest event.
[[nodiscard]] Series portfolioBars(const Portfolios& found, SpreadMeasure measure, double unit, std::size_t firstRow);
/// Those events in full, and a sentence that lists such events; it is empty if there are none.
[[nodiscard]] QStringList labelledEvents(const Portfolios& found, SpreadMeasure measure);
[[nodiscard]] QString spikesNote(QStringList events);
[[nodiscard]] Axis portfolioAxis(const QString& label);

enum class Trend : std::uint8_t { Falls, Rises, Unclear };

/// By the rank test, at 5%, allowing for each firm's events being alike.
[[nodiscard]] Trend trendOf(const Portfolios& found);
/// "ρ = −0.44, p < 0.001"
[[nodiscard]] QString trendText(const Portfolios& found);
/// What the bars' intervals are, and how far they can be trusted.
[[nodiscard]] QString barsNote(SpreadMeasure measure, double confidence);
/// What ρ and p are.
[[nodiscard]] QString trendNote();

}  // namespace gw
