#include "events/reconciliation.h"

#include "events/column_keys.h"
#include "events/fields.h"
#include "events/firm_day.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

struct Listing {
    Event* event;
    Places places;
};

bool agreeTo(double a, double b, int places) {
    return std::abs(a - b) <= 0.5 * std::pow(10.0, -places) * (1 + 1e-6) || (std::isnan(a) && std::isnan(b));
}

QStringList differingColumns(const Listing& first, const Listing& second) {
    const Event& a = *first.event;
    const Event& b = *second.event;
    QStringList columns;
    if (a.exDate != b.exDate)
        columns.append(column::exDate);
    // "0.5" is fifty cents, not anything from 45 to 55. Beyond a hundredth of a cent, vendors' own arithmetic differs.
    if (!agreeTo(a.dividend, b.dividend, std::clamp(std::min(first.places.amount, second.places.amount), 2, 4)))
        columns.append(column::dividend);
    if (!agreeTo(a.frankingPct, b.frankingPct,
                 std::clamp(std::min(first.places.franking, second.places.franking), 0, 2)))
        columns.append(column::frankingPct);
    if (!a.currency.isEmpty() && !b.currency.isEmpty() && a.currency != b.currency)
        columns.append(column::currency);
    return columns;
}

bool nearlyMatch(const Event& a, const Event& b) {
    return a.exDate == b.exDate ||
           (a.exDate.isValid() && b.exDate.isValid() && std::abs(a.exDate.daysTo(b.exDate)) <= 14 &&
            similarAmounts(a.dividend, b.dividend));
}

std::vector<Listing> sortedListings(VendorRows& rows, VendorMatch source) {
    std::vector<Listing> listings;
    listings.reserve(rows.events.size());
    for (std::size_t i = 0; i < rows.events.size(); ++i) {
        rows.events[i].source = source;
        listings.push_back({&rows.events[i], rows.places[i]});
    }
    std::ranges::sort(listings,
                      [](const Listing& a, const Listing& b) { return std::is_lt(compareStored(*a.event, *b.event)); });
    return listings;
}

}  // namespace

std::vector<std::span<Event>> byTicker(std::span<Event> events) {
    std::vector<std::span<Event>> firms;
    for (std::size_t start = 0, end = 0; start < events.size(); start = end) {
        while (end < events.size() && events[end].ticker == events[start].ticker)
            ++end;
        firms.push_back(events.subspan(start, end - start));
    }
    return firms;
}

Reconciliation reconcile(VendorRows first, VendorRows second) {
    const std::vector<Listing> firsts = sortedListings(first, VendorMatch::FirstOnly);
    const std::vector<Listing> seconds = sortedListings(second, VendorMatch::SecondOnly);
    const auto eachPair = [&](const std::function<void(const Listing&, const Listing&)>& visit) {
        for (const Listing& one : firsts)
            for (const Listing& other : std::ranges::equal_range(seconds, one.event->ticker, std::less(),
                                                                 [](const Listing& l) { return l.event->ticker; }))
                visit(one, other);
    };
    // A row that one vendor lists twice matches both times; `same_day` then removes the duplicate.
    eachPair([](const Listing& one, const Listing& other) {
        if (one.event->exDate == other.event->exDate && differingColumns(one, other).isEmpty())
            one.event->source = other.event->source = VendorMatch::Matched;
    });
    Reconciliation result;
    eachPair([&](const Listing& one, const Listing& other) {
        const Event& a = *one.event;
        const Event& b = *other.event;
        if (a.source != VendorMatch::Matched && b.source != VendorMatch::Matched && nearlyMatch(a, b))
            for (const QString& column : differingColumns(one, other))
                result.nearMisses.push_back({a.ticker, a.exDate, column, exactText(findField(column)->get(a)),
                                             exactText(findField(column)->get(b))});
    });
    result.dividends = std::move(first.events);
    std::ranges::copy_if(second.events, std::back_inserter(result.dividends),
                         [](const Event& e) { return e.source != VendorMatch::Matched; });
    return result;
}

}  // namespace gw
