#pragma once

#include "base/linkage.h"
#include "dropoff/estimators/estimator.h"
#include "settings/scenario.h"

namespace gw {

/// How a paper lays out its exhibits. Each preset has its own paper's.

enum class StudyFit : std::uint8_t { Headline, WithLeastSquares };
enum class SummaryStyle : std::uint8_t { Sfg, Era };
enum class PeriodKind : std::uint8_t { Thirds, Regimes, Rates, Dates };
enum class PeriodCash : std::uint8_t { Shared, Apart };

namespace key {
GW_DATA const Key<StudyFit> studyFit;
GW_DATA const Key<SummaryStyle> summaryStyle;
GW_DATA const Key<PeriodKind> periods;
GW_DATA const Key<PeriodCash> periodCash;
GW_DATA const Key<Estimators> averageEstimators;
}  // namespace key

/// The estimators that the removal and resampling studies use, least squares first.
[[nodiscard]] Estimators studyEstimators(const Scenario& scenario);

}  // namespace gw
