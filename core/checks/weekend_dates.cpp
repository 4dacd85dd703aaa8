#include "base/text.h"
#include "checks/check.h"
#include "market/exchange_days.h"
#include "market/week_shift.h"

#include <algorithm>
#include <map>

namespace gw {
namespace {

/// The weekend dates of one table.
struct Weekends {
    void see(QDate date, const CheckedData& data) {
        ++rows;
        if (!isWeekend(date) ||
            (data.market != nullptr && std::ranges::binary_search(data.market->calendar.padded(), date)))
            return;
        ++(date.dayOfWeek() == Qt::Saturday ? saturdays : sundays);
        ++dates[date];
    }

    [[nodiscard]] std::size_t count() const { return saturdays + sundays; }
    /// A few strays are typing errors, and say nothing of the rest of their weeks.
    [[nodiscard]] int direction() const {
        return 200 * count() >= rows ? WeekShift::directionOf(saturdays, sundays) : 0;
    }

    std::size_t rows = 0;
    std::size_t saturdays = 0;
    std::size_t sundays = 0;
    std::map<QDate, std::size_t> dates;
};

struct WeekendTables {
    explicit WeekendTables(const CheckedData& data) {
        for (const Event* event : data.byDate)
            exDates.see(event->exDate, data);
        if (data.market == nullptr)
            return;
        for (const PriceSeries& series : data.market->data.prices)
            for (const DailyPrice price : series)
                prices.see(price.date, data);
        for (const DatedValue& level : data.market->data.index)
            index.see(level.date, data);
    }

    [[nodiscard]] int exDateDirection() const {
        return exDates.count() >= 3 && 30 * exDates.count() >= exDates.rows ? exDates.direction() : 0;
    }

    Weekends prices;
    Weekends index;
    Weekends exDates;
};

/// Whether the event could have been in a sample, had it been dated right.
bool hasPricesNear(const Event& event, const CheckedData& data) {
    if (data.market == nullptr)
        return event.exPrice > 0;
    const PriceSeries& prices = seriesOf(data.market->data.prices, event.ticker);
    const auto next = std::ranges::lower_bound(prices, event.exDate.addDays(-4), std::less(), &DailyPrice::date);
    return next != prices.end() && next->date <= event.exDate.addDays(4);
}

CheckOutcome findWeekendDates(const CheckedData& data) {
    const WeekendTables tables(data);
    CheckOutcome outcome;
    for (const auto& [weekends, table] :
         {std::pair(&tables.prices, Text::tr("Prices")), {&tables.index, Text::tr("Index levels")}}) {
        if (weekends->count() == 0)
            continue;
        QStringList examples;
        for (const auto& [date, rows] : weekends->dates) {
            outcome.add(exactText(date), Text::tr("%1: %2").arg(table, formatCount(rows)));
            if (examples.size() < 4)
                examples.append(examples.size() < 3 ? exactText(date) : QStringLiteral("…"));
        }
        outcome.say(Level::Warning,
                    Text::tr("%1 dated at a weekend: %2 of %3 (%4).")
                        .arg(table, formatCount(weekends->count()), formatCount(weekends->rows), examples.join(", ")));
    }
    const bool shifted =
        tables.prices.direction() != 0 || tables.index.direction() != 0 || tables.exDateDirection() != 0;
    const std::size_t first = outcome.count;
    bool matters = 100 * tables.exDates.count() >= tables.exDates.rows;
    for (const Event* event : data.byDate) {
        if (tables.exDates.dates.contains(event->exDate)) {
            outcome.add(*event, event->exDate.dayOfWeek() == Qt::Saturday ? Text::tr("The ex-date is a Saturday.")
                                                                          : Text::tr("The ex-date is a Sunday."));
            matters = matters || hasPricesNear(*event, data);
        }
    }
    if (outcome.count > first)
        outcome.say(matters ? Level::Warning : Level::Note,
                    Text::tr("%1 dated at a weekend: %2 of %3 (%4).")
                        .arg(Text::tr("Ex-dates"), formatCount(tables.exDates.count()),
                             formatCount(tables.exDates.rows), outcome.examples(first)));
    outcome.count = tables.prices.count() + tables.index.count() + tables.exDates.count();
    if (outcome.count == 0)
        return {.message = Text::tr("No date falls on a Saturday or Sunday.")};
    if (shifted)
        outcome.say(Level::Warning,
                    Text::tr("Whole weeks seem to be a day out, as when time stamps are read in another time zone. "
                             "Yahoo's files are a day early during daylight saving."));
    else if (outcome.level == Level::Warning)
        outcome.say(
            Level::Warning,
            Text::tr("The exchange is shut then. The dates may be mistyped, or have their day and month exchanged."));
    else
        outcome.say(Level::Note, Text::tr("None of them has prices, so no result depends on them."));
    if (data.market != nullptr && shifted)
        outcome.remedy = Text::tr("Move the dates of those weeks by a day, and leave out any other weekend prices.");
    else if (tables.prices.count() + tables.index.count() > 0)
        outcome.remedy = Text::tr("Leave out the weekend prices and levels.");
    return outcome;
}

template <class Entry>
WeekShift shiftOf(const std::vector<Entry>& series, int direction) {
    std::vector<QDate> dates(series.size());
    std::ranges::transform(series, dates.begin(), &Entry::date);
    return {dates, direction};
}

template <class Entry>
void moveDates(std::vector<Entry>& series, const WeekShift& shift) {
    for (Entry& entry : series)
        entry.date = shift.corrected(entry.date);
    std::erase_if(series, [](const Entry& entry) { return isWeekend(entry.date); });
    std::ranges::stable_sort(series, std::less(), &Entry::date);
    series.erase(std::ranges::unique(series, {}, &Entry::date).begin(), series.end());
}

void remedyWeekendDates(const CheckedData& data, RemediedData& remedied) {
    const WeekendTables tables(data);
    MarketData& market = remedied.market;
    for (const QString& ticker : namesOf(market.prices)) {
        market.prices[ticker].edit([&](std::vector<DailyPrice>& prices) {
            const WeekShift shift = shiftOf(prices, tables.prices.direction());
            moveDates(prices, shift);
            if (market.adjustedCloses.contains(ticker))
                moveDates(market.adjustedCloses[ticker], shift);
        });
    }
    const WeekShift shift = shiftOf(market.index, tables.index.direction());
    moveDates(market.index, shift);
    moveDates(market.indexCaps, shift);
    std::vector<QDate> exDates(data.byDate.size());
    std::ranges::transform(data.byDate, exDates.begin(), &Event::exDate);
    const WeekShift exShift(exDates, tables.exDateDirection());
    for (const Event* event : data.byDate)
        remedied.events[event->serial].exDate = exShift.corrected(event->exDate);
}

QString lacksDates(const CheckedData& data) {
    return data.byDate.empty() && data.market == nullptr ? Text::tr("It needs an event with an ex-date.") : QString();
}

}  // namespace

DataCheck weekendDatesCheck() {
    return {.id = "weekend_dates",
            .title = Text::tr("Weekend dates"),
            .help = Text::tr("Prices, index levels or ex-dates on a Saturday or Sunday."),
            .run = findWeekendDates,
            .applyRemedy = remedyWeekendDates,
            .lacks = lacksDates};
}

}  // namespace gw
