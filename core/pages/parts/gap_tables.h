#pragma once

#include "dropoff/studies/study_gap.h"
#include "exhibit/exhibit.h"

/// The gap between two studies, in words and tables.
namespace gw {

/// What to call the two sides.
struct SideNames {
    QString from;
    QString to;
    QString fromHeading = from;  ///< short enough to head a column
    QString toHeading = to;
};

/// What is agreed, what differs, and how much of the gap is due to the data.
[[nodiscard]] QString gapAnswer(const StudyGap& gap, const SideNames& names);
/// The id of its kind of difference in the data, or its setting's key.
[[nodiscard]] QString stepId(const GapStep& step);
[[nodiscard]] QString stepLabel(const StudyGap& gap, const GapStep& step, const SideNames& names);
[[nodiscard]] Table gapStepsTable(const StudyGap& gap, const SideNames& names);
/// The events to check against company filings first.
[[nodiscard]] Table fewestDisputesTable(const StudyGap& gap, const SideNames& names);
/// A row for each difference about an event, with a blank column for each side's comment.
[[nodiscard]] Table scheduleOfDifferences(const StudyGap& gap, const SideNames& names);

/// Whether a row of the schedule is one of those behind a row of the steps.
[[nodiscard]] bool belongsToStep(const Row& difference, const Row& step);
/// The key of the column whose values the row sets side by side; empty if it is about a whole event.
[[nodiscard]] QString differingColumn(const Row& difference);

}  // namespace gw
