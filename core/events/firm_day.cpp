#include "events/firm_day.h"

#include "events/fields.h"
#include "market/exchange_days.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

bool contradict(double a, double b) {
    return a > 0 && b > 0 && std::abs(a - b) > 1e-6 * a;
}

bool isDuplicate(const Event& a, Event b) {
    b.listingOrder = a.listingOrder;
    return std::is_eq(compareStored(a, b));
}

bool isRelisting(const Event& a, const Event& b) {
    return sameType(a, b) && std::abs(a.frankingPct - b.frankingPct) <= 0.5 && similarAmounts(a.dividend, b.dividend);
}

/// The row that both vendors list, then the later file's. Otherwise the later in the events' own order, which is the
/// larger amount and does not depend on the order of the file's rows.
bool supersedes(const Event& later, const Event& earlier) {
    const auto rank = [](const Event& row) {
        return std::pair(row.source == VendorMatch::Matched, std::isnan(row.listingOrder) ? 0 : row.listingOrder);
    };
    return rank(later) >= rank(earlier);
}

}  // namespace

bool similarAmounts(double a, double b) {
    return std::abs(a - b) <= 0.05 * std::max(a, b) * (1 + 1e-9);
}

bool sameType(const Event& a, const Event& b) {
    return std::max(a.dividendType, DividendType::Ordinary) == std::max(b.dividendType, DividendType::Ordinary);
}

FirmDay::FirmDay(EventSpan rows) {
    std::vector<std::vector<const Event*>> listings;  // of each part, in order of amount
    double cumPrice = missing;
    double exPrice = missing;
    for (const Event* row : rows) {
        conflicting = conflicting || contradict(cumPrice, row->cumPrice) || contradict(exPrice, row->exPrice);
        cumPrice = std::fmax(cumPrice, row->cumPrice);
        exPrice = std::fmax(exPrice, row->exPrice);
        const auto part = std::ranges::find_if(listings, [&](const std::vector<const Event*>& earlier) {
            return isRelisting(*earlier.back(), *row) || isDuplicate(*earlier.back(), *row);
        });
        (part == listings.end() ? listings.emplace_back() : *part).push_back(row);
    }
    for (const std::vector<const Event*>& part : listings) {
        const Event* kept = part.front();
        for (const Event* row : std::span(part).subspan(1))
            if (supersedes(*row, *kept) && std::is_neq(compareStored(*row, *kept)))
                kept = row;
        parts.push_back(kept);
        for (const Event* row : part) {
            if (row != kept && isDuplicate(*kept, *row))
                ++duplicates;
            else if (row != kept)
                relisted.push_back({.dropped = row, .kept = kept});
        }
    }
    std::ranges::sort(parts, [](const Event* a, const Event* b) { return std::is_lt(compareStored(*a, *b)); });
}

double FirmDay::paid() const {
    double total = 0;
    for (const Event* part : parts)
        total += std::isnan(part->dividend) ? 0 : part->dividend;
    return total;
}

bool isRivalVersion(const Event& row, std::span<const Event> firm, VendorMatch preferred) {
    if (row.source <= VendorMatch::Matched || row.source == preferred)
        return false;
    const auto dayTotal = [&](const Event& of) {
        double total = 0;
        for (const Event& other : firm)
            total += other.exDate == of.exDate && other.source == of.source ? other.dividend : 0;
        return total;
    };
    return std::ranges::any_of(firm, [&](const Event& other) {
        if (other.source != preferred || !other.exDate.isValid() || !row.exDate.isValid())
            return false;
        return other.exDate == row.exDate ||
               (std::abs(other.exDate.daysTo(row.exDate)) <= 10 && exchangeDaysApart(other.exDate, row.exDate) <= 3 &&
                (similarAmounts(other.dividend, row.dividend) || similarAmounts(dayTotal(other), dayTotal(row))));
    });
}

}  // namespace gw
