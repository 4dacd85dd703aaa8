#pragma once

#include "events/event.h"

#include <vector>

/// A price falls once for everything that goes ex that day, so a firm's rows for one day are judged together.
namespace gw {

[[nodiscard]] inline bool sameFirmAndDay(const Event& a, const Event& b) {
    return a.exDate == b.exDate && a.ticker == b.ticker;
}

/// Cuts events into the runs that share a firm and an ex-date, and visits each.
template <class Visit>
void forEachFirmDay(EventSpan events, const Visit& visit) {
    for (std::size_t start = 0, end = 1; start < events.size(); start = end++) {
        while (end < events.size() && sameFirmAndDay(*events[start], *events[end]))
            ++end;
        visit(events.subspan(start, end - start));
    }
}

/// Within 5% of the larger: close enough to be one dividend, revised.
[[nodiscard]] bool similarAmounts(double a, double b);

/// A blank type counts as ordinary.
[[nodiscard]] bool sameType(const Event& a, const Event& b);

/// A row that gave way to another listing of the same dividend.
struct Relisting {
    const Event* dropped = nullptr;
    const Event* kept = nullptr;
};

/// What the rows of one firm and day amount to.
struct FirmDay {
    explicit FirmDay(EventSpan rows);

    /// The parts' total, leaving out any whose amount is missing.
    [[nodiscard]] double paid() const;

    std::vector<const Event*> parts;  ///< the different dividends, in the rows' order
    std::vector<Relisting> relisted;
    std::size_t duplicates = 0;  ///< rows that repeat another exactly
    bool conflicting = false;    ///< two rows give different prices
};

/// Whether a row is only the other vendor's version of a dividend that the preferred vendor lists: on the same day, or
/// for a similar amount up to three trading days away. `firm` holds all of its firm's rows.
[[nodiscard]] bool isRivalVersion(const Event& row, std::span<const Event> firm, VendorMatch preferred);

}  // namespace gw
