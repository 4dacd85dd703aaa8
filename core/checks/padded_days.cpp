#include "checks/check.h"

namespace gw {
namespace {

Finding findPaddedDays(const CheckedData& data) {
    if (data.market == nullptr)
        return lacksMarketData();
    const Calendar& calendar = data.market->calendar;
    Finding finding;
    for (const QDate date : calendar.padded())
        finding.add(exactText(date), Text::tr("Left out of the calendar."));
    if (finding.count > 0)
        finding.say(Level::Note,
                    Text::tr("Days on which the index repeats its level and nothing trades: %1 (%2). They are holidays "
                             "that the vendor filled in, and are not counted as trading days.")
                        .arg(formatCount(finding.count), finding.examples()));
    // By chance the index closes unchanged about once in four years.
    std::vector<Day> repeats;
    for (Day day = 1; day < calendar.size(); ++day)
        if (calendar.marketReturn(day) == 0)
            repeats.push_back(day);
    if (repeats.size() >= 5 && 50 * std::ssize(repeats) > calendar.size() &&
        std::ssize(repeats) + 1 < calendar.size()) {
        const std::size_t first = finding.count;
        for (const Day day : repeats)
            finding.add(exactText(calendar.date(day)), Text::tr("The level repeats, though shares traded."));
        finding.say(Level::Warning, Text::tr("Trading days on which the index does not move: %1 (%2). Its level may "
                                             "have been carried forward, which spoils the market's return.")
                                        .arg(formatCount(repeats.size()), finding.examples(first)));
    }
    return finding.count > 0 ? finding : Finding{.message = Text::tr("The index has no padded holidays.")};
}

}  // namespace

DataCheck paddedDaysCheck() {
    return {"padded_days", Text::tr("Padded days"), Text::tr("Days on which the index only repeats its level."),
            findPaddedDays};
}

}  // namespace gw
