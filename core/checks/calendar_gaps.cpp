#include "base/text.h"
#include "checks/check.h"

namespace gw {
namespace {

CheckOutcome findCalendarGaps(const CheckedData& data) {
    if (data.market == nullptr)
        return lacksMarketData();
    const Calendar& calendar = data.market->calendar;
    CheckOutcome outcome;
    for (const auto& [date, shares] : calendar.gaps())
        outcome.add(exactText(date),
                    Text::tr("Not in the index. Shares that traded: %1.").arg(formatNumber(shares, 0)));
    const std::size_t gaps = outcome.count;
    if (gaps > 0)
        outcome.say(Level::Warning,
                    Text::tr("Days that have prices but are not in the index: %1 (%2). Events on such a day, or the "
                             "day after, are incomplete. Add the levels to the index's file.")
                        .arg(formatCount(gaps), outcome.examples()));
    for (const auto& [date, shares] : calendar.thin())
        outcome.add(exactText(date),
                    Text::tr("Hardly any prices. Shares that traded: %1.").arg(formatNumber(shares, 0)));
    const std::size_t thin = outcome.count - gaps;
    if (thin > 0)
        outcome.say(thin >= 5 && 50 * thin > static_cast<std::size_t>(calendar.size()) ? Level::Warning : Level::Note,
                    Text::tr("Days of the index with hardly any prices: %1 (%2). The prices may be cut short on those "
                             "days, and their events count as untraded.")
                        .arg(formatCount(thin), outcome.examples(gaps)));
    return outcome.count > 0
               ? outcome
               : CheckOutcome{.message = Text::tr("The index and the prices have the same trading days.")};
}

}  // namespace

DataCheck calendarGapsCheck() {
    return {"calendar_gaps",
            Text::tr("Gaps in the calendar"),
            Text::tr("Trading days that the index or the prices lack."),
            findCalendarGaps,
            nullptr,
            true};
}

}  // namespace gw
