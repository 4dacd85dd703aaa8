#pragma once

#include "dropoff/studies/study_gap.h"
#include "exhibit/exhibit.h"

/// The gap between two studies, in words and tables.
namespace gw {

/// What to call the two sides.
struct SideNames {
    QString from;
    QString to;
};

/// What is agreed, what differs, and how much of the gap is due to the data.
[[nodiscard]] QString gapAnswer(const StudyGap& gap, const SideNames& names);
[[nodiscard]] QString stepLabel(const GapStep& step, const SideNames& names);
[[nodiscard]] Table gapStepsTable(const StudyGap& gap, const SideNames& names);
/// The events to check against company filings first.
[[nodiscard]] Table fewestDisputesTable(const StudyGap& gap, const SideNames& names);
/// A row for each difference about an event, with a blank column for each side's comment.
[[nodiscard]] Table scheduleOfDifferences(const StudyGap& gap, const SideNames& names);

}  // namespace gw
