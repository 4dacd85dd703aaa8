#pragma once

#include "events/event.h"

#include <vector>

namespace gw {

/// Two vendors' rows that are probably one dividend, but differ.
struct NearMiss {
    QString ticker;
    QDate exDate;  ///< the first vendor's
    QString column;
    QString first;  ///< each vendor's value of that column
    QString second;

    friend bool operator==(const NearMiss&, const NearMiss&) = default;
};

struct Reconciliation {
    std::vector<Event> dividends;  ///< every row of either vendor, a matched pair once, each with its `source`
    std::vector<NearMiss> nearMisses;
};

/// Rows match on ticker, ex-date, amount (to a hundredth of a cent) and franking (to a hundredth of a point).
/// A near miss shares the ticker and either the ex-date, or the amount within a fortnight.
[[nodiscard]] Reconciliation reconcile(std::vector<Event> first, std::vector<Event> second);

/// Whether a row is only the second vendor's version of one of its firm's other rows.
[[nodiscard]] bool isSecondVersion(const Event& event, std::span<const Event> firm);

/// Cuts events that are in order of ticker into one span for each.
[[nodiscard]] std::vector<std::span<Event>> byTicker(std::span<Event> events);

}  // namespace gw
