#include "base/text.h"
#include "checks/check.h"

#include <algorithm>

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

QString lacksDays(const CheckedData& data) {
    const Calendar& calendar = data.market->calendar;
    const auto overlaps = [&](const PriceSeries& prices) {
        return !prices.empty() && prices[0].date <= calendar.date(calendar.size() - 1) &&
               prices[prices.size() - 1].date >= calendar.date(0);
    };
    return calendar.size() < 2 || std::ranges::none_of(data.market->data.prices, overlaps)
               ? Text::tr("It needs an index and prices that cover some of the same days.")
               : QString();
}

}  // namespace

DataCheck calendarGapsCheck() {
    return {.id = "calendar_gaps",
            .title = Text::tr("Gaps in the calendar"),
            .help = Text::tr("Trading days that the index or the prices lack."),
            .run = findCalendarGaps,
            .restsOnDates = true,
            .lacks = lacksDays};
}

}  // namespace gw
