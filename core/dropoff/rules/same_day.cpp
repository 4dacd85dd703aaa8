#include "dropoff/rules/rule.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

bool sameFirmAndDay(const Event& a, const Event& b) {
    return a.firm == b.firm && a.exDate == b.exDate;
}

Announcement eitherAnnouncement(Announcement a, Announcement b) {
    return std::min(a, b) > Announcement::None && a != b ? Announcement::Both : std::max(a, b);
}

/// Amounts and credits add; whatever is true of a part's day is true of the whole.
void absorb(Event& whole, const Event& part) {
    const double credit = whole.credit() + part.credit();
    const bool oneRate = whole.fullCreditRate() == part.fullCreditRate();
    const double franked = (whole.dividend * whole.frankingPct) + (part.dividend * part.frankingPct);
    const bool ordinary =
        whole.hasOrdinaryPart || std::min(whole.dividendType, part.dividendType) <= DividendType::Ordinary;
    const bool special = whole.dividendType == DividendType::Special || part.dividendType == DividendType::Special;

    const Event first = whole;
    for (const Field& field : standardFields())
        if (field.stored() && field.key != "tax_rate" && isEmpty(field.get(first)))
            field.set(whole, field.get(part));
    whole.dividend += part.dividend;
    if (whole.frankingPct != part.frankingPct)
        whole.frankingPct = franked / whole.dividend;
    if (!oneRate && franked > 0)
        whole.taxRate = credit / (credit + (franked / 100));
    whole.dividendType = special ? DividendType::Special : std::min(first.dividendType, part.dividendType);
    whole.hasOrdinaryPart = ordinary;
    whole.capitalChange = std::fmax(whole.capitalChange, part.capitalChange);
    whole.announcement = eitherAnnouncement(whole.announcement, part.announcement);
    whole.source = std::max(whole.source, part.source);
    if (!part.currency.isEmpty() && part.currency != "AUD")
        whole.currency = part.currency;
}

/// Two vendors' unmatched rows for one day are rival versions of a dividend. Adding them would double it.
bool isRivalVersion(const Event& part, EventSpan day, VendorMatch preferred) {
    const auto from = [&](const Event* event) { return event->source == preferred; };
    return part.source > VendorMatch::Matched && part.source != preferred && std::ranges::any_of(day, from);
}

void mergeDays(Selection& selection, const Scenario& scenario) {
    const VendorMatch preferred =
        scenario.text("sources") == "matched+second" ? VendorMatch::SecondOnly : VendorMatch::FirstOnly;
    const EventSpan events = selection.events();
    for (std::size_t start = 0, end = 0; start < events.size(); start = end) {
        while (end < events.size() && sameFirmAndDay(*events[start], *events[end]))
            ++end;
        if (end - start == 1)
            continue;
        const EventSpan day = events.subspan(start, end - start);
        std::optional<Event> whole;
        for (std::size_t i = 0; i < day.size(); ++i) {
            if ((i > 0 && std::is_eq(compareStored(*day[i - 1], *day[i]))) || isRivalVersion(*day[i], day, preferred))
                continue;
            if (whole)
                absorb(*whole, *day[i]);
            else
                whole = *day[i];
        }
        if (whole) {
            whole->serial = day.front()->serial;
            selection.replace(start, std::move(*whole));
        }
    }
}

void keepOneADay(Selection& selection, const Scenario& scenario) {
    mergeDays(selection, scenario);
    const Event* previous = nullptr;
    selection.removeIf([&](const Event& event) {
        const Event* before = std::exchange(previous, &event);
        return before != nullptr && sameFirmAndDay(*before, event);
    });
}

}  // namespace

Rule sameDayRule() {
    return {.id = "same_day",
            .label = Text::tr("One event a day"),
            .help =
                Text::tr("Removes exact duplicates, then merges a firm's dividends on one day, because the price drops "
                         "once for all of them. The count is of rows removed or absorbed."),
            .apply = keepOneADay};
}

}  // namespace gw
