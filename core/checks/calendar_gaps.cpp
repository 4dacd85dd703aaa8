#include "checks/check.h"

namespace gw {
namespace {

Finding findCalendarGaps(const CheckedData& data) {
    if (data.market == nullptr)
        return lacksMarketData();
    const Calendar& calendar = data.market->calendar;
    Finding finding;
    for (const auto& [date, shares] : calendar.gaps())
        finding.add(exactText(date),
                    Text::tr("Not in the index. Shares that traded: %1.").arg(formatNumber(shares, 0)));
    const std::size_t gaps = finding.count;
    if (gaps > 0)
        finding.say(Level::Warning,
                    Text::tr("Days that have prices but are not in the index: %1 (%2). Events on such a day, or the "
                             "day after, are incomplete. Add the levels to the index's file.")
                        .arg(formatCount(gaps), finding.examples()));
    for (const auto& [date, shares] : calendar.thin())
        finding.add(exactText(date),
                    Text::tr("Hardly any prices. Shares that traded: %1.").arg(formatNumber(shares, 0)));
    const std::size_t thin = finding.count - gaps;
    if (thin > 0)
        finding.say(thin >= 5 && 50 * thin > static_cast<std::size_t>(calendar.size()) ? Level::Warning : Level::Note,
                    Text::tr("Days of the index with hardly any prices: %1 (%2). The prices may be cut short on those "
                             "days, and their events count as untraded.")
                        .arg(formatCount(thin), finding.examples(gaps)));
    return finding.count > 0 ? finding
                             : Finding{.message = Text::tr("The index and the prices have the same trading days.")};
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
