#include "dropoff/rules/rule.h"
#include "events/column_keys.h"
#include "events/firm_day.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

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
        if (field.stored() && field.key != column::taxRate && isEmpty(field.get(first)))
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
    if (part.isForeign())
        whole.currency = part.currency;
}

/// The rows of a day that are to be added up; none if the day cannot be used.
std::vector<const Event*> partsOf(EventSpan day, const Selection& selection) {
    std::vector<const Event*> rows(day.begin(), day.end());
    std::erase_if(rows, [&](const Event* row) { return selection.isRival(*row); });
    const FirmDay sorted(rows);
    return sorted.conflicting ? std::vector<const Event*>() : sorted.parts;
}

void keepOneADay(Selection& selection, const Scenario&) {
    const EventSpan events = selection.events();
    const bool addsUpEveryRow = selection.source().layout().legacy.addsUpEveryRow;
    const auto isRival = [&](const Event& row) { return selection.isRival(row); };
    std::vector<bool> kept(events.size());
    forEachFirmDay(events, [&](EventSpan day) {
        const auto start = static_cast<std::size_t>(day.data() - events.data());
        if (day.size() == 1) {
            kept[start] = addsUpEveryRow || !isRival(*day.front());
            return;
        }
        const std::vector<const Event*> parts = addsUpEveryRow ? legacyPartsOf(day, isRival) : partsOf(day, selection);
        if (parts.empty())
            return;
        const std::size_t position =
            start + static_cast<std::size_t>(std::ranges::find(day, parts.front()) - day.begin());
        Event whole = *parts.front();
        for (const Event* part : std::span(parts).subspan(1)) {
            absorb(whole, *part);
            if (!addsUpEveryRow)
                whole.securityType = std::max(whole.securityType, part->securityType);
        }
        kept[position] = true;
        selection.replace(position, std::move(whole));
    });
    std::size_t position = 0;
    selection.removeIf([&](const Event&) { return !kept[position++]; });
}

}  // namespace

Rule sameDayRule() {
    return {.id = "same_day",
            .label = Text::tr("One event a day"),
            .help = Text::tr("Keeps one listing of each dividend, then merges a firm's different dividends on one day, "
                             "because the price drops once for all of them. A day whose rows give different prices "
                             "goes. The count is of rows removed or absorbed."),
            .apply = keepOneADay};
}

}  // namespace gw
