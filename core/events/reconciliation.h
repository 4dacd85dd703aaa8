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

/// The decimal places to which a row's amount, in dollars, and its franking were written.
struct Places {
    int amount = 0;
    int franking = 0;
};

/// One vendor's dividends.
struct VendorRows {
    std::vector<Event> events;
    std::vector<Places> places;  ///< for each event
};

/// Rows match on ticker and ex-date, and on amount and franking to the coarser one's rounding, which for an amount is
/// a cent at most. A near miss shares the ticker and either the ex-date, or a similar amount within a fortnight.
[[nodiscard]] Reconciliation reconcile(VendorRows first, VendorRows second);

/// Cuts events that are in order of ticker into one span for each.
[[nodiscard]] std::vector<std::span<Event>> byTicker(std::span<Event> events);

}  // namespace gw
