#include "base/text.h"
#include "checks/check.h"

namespace gw {
namespace {

CheckOutcome findPaddedDays(const CheckedData& data) {
    if (data.market == nullptr)
        return lacksMarketData();
    const Calendar& calendar = data.market->calendar;
    CheckOutcome outcome;
    for (const QDate date : calendar.padded())
        outcome.add(exactText(date), Text::tr("Left out of the calendar."));
    if (outcome.count > 0)
        outcome.say(Level::Note,
                    Text::tr("Days on which the index repeats its level and nothing trades: %1 (%2). They are holidays "
                             "that the vendor filled in, and are not counted as trading days.")
                        .arg(formatCount(outcome.count), outcome.examples()));
    // By chance the index closes unchanged about once in four years.
    std::vector<Day> repeats;
    for (Day day = 1; day < calendar.size(); ++day)
        if (calendar.marketReturn(day) == 0)
            repeats.push_back(day);
    if (repeats.size() >= 5 && 50 * std::ssize(repeats) > calendar.size() &&
        std::ssize(repeats) + 1 < calendar.size()) {
        const std::size_t first = outcome.count;
        for (const Day day : repeats)
            outcome.add(exactText(calendar.date(day)), Text::tr("The level repeats, though shares traded."));
        outcome.say(Level::Warning, Text::tr("Trading days on which the index does not move: %1 (%2). Its level may "
                                             "have been carried forward, which spoils the market's return.")
                                        .arg(formatCount(repeats.size()), outcome.examples(first)));
    }
    return outcome.count > 0 ? outcome : CheckOutcome{.message = Text::tr("The index has no padded holidays.")};
}

QString lacksLevels(const CheckedData& data) {
    return data.market->calendar.size() < 2 ? Text::tr("It needs two days of the index.") : QString();
}

}  // namespace

DataCheck paddedDaysCheck() {
    return {.id = "padded_days",
            .title = Text::tr("Padded days"),
            .help = Text::tr("Days on which the index only repeats its level."),
            .run = findPaddedDays,
            .lacks = lacksLevels};
}

}  // namespace gw
