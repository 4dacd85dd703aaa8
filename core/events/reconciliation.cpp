#include "events/reconciliation.h"

#include "events/fields.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

bool agree(double a, double b, double tolerance) {
    return std::abs(a - b) < tolerance || (std::isnan(a) && std::isnan(b));
}

QStringList differingColumns(const Event& a, const Event& b) {
    QStringList columns;
    if (a.exDate != b.exDate)
        columns.append("ex_date");
    if (!agree(a.dividend, b.dividend, 0.51e-4))
        columns.append("dividend");
    if (!agree(a.frankingPct, b.frankingPct, 0.51e-2))
        columns.append("franking_pct");
    if (!a.currency.isEmpty() && !b.currency.isEmpty() && a.currency != b.currency)
        columns.append("currency");
    return columns;
}

bool nearlyMatch(const Event& a, const Event& b) {
    return a.exDate == b.exDate ||
           (std::abs(a.exDate.daysTo(b.exDate)) <= 14 && !differingColumns(a, b).contains("dividend"));
}

void sortDividends(std::vector<Event>& events) {
    std::ranges::sort(events, [](const Event& a, const Event& b) { return std::is_lt(compareStored(a, b)); });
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

bool isSecondVersion(const Event& event, std::span<const Event> firm) {
    return event.source == VendorMatch::SecondOnly && std::ranges::any_of(firm, [&](const Event& other) {
               return other.source == VendorMatch::FirstOnly && nearlyMatch(other, event);
           });
}

Reconciliation reconcile(std::vector<Event> first, std::vector<Event> second) {
    sortDividends(first);
    sortDividends(second);
    const auto sameFirm = [&](const Event& event) {
        return std::ranges::equal_range(second, event.ticker, std::less(), &Event::ticker);
    };
    for (Event& event : second)
        event.source = VendorMatch::SecondOnly;
    // A row that one vendor lists twice matches both times; `same_day` then removes the duplicate.
    for (Event& event : first) {
        event.source = VendorMatch::FirstOnly;
        for (Event& other : sameFirm(event))
            if (other.exDate == event.exDate && differingColumns(event, other).isEmpty())
                event.source = other.source = VendorMatch::Matched;
    }
    Reconciliation result;
    for (const Event& event : first)
        for (const Event& other : sameFirm(event))
            if (event.source != VendorMatch::Matched && other.source != VendorMatch::Matched &&
                nearlyMatch(event, other))
                for (const QString& column : differingColumns(event, other))
                    result.nearMisses.push_back({event.ticker, event.exDate, column,
                                                 exactText(findField(column)->get(event)),
                                                 exactText(findField(column)->get(other))});
    result.dividends = std::move(first);
    std::ranges::copy_if(second, std::back_inserter(result.dividends),
                         [](const Event& e) { return e.source != VendorMatch::Matched; });
    return result;
}

}  // namespace gw
