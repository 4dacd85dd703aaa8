#include "core/checks/blemishes.h"

#include "market/exchange_days.h"

#include <QDateTime>
#include <QTime>
#include <QTimeZone>

#include <algorithm>
#include <cmath>

namespace gw::test {
namespace {

using Tables = SimulatedMarket;
using Random = stats::Random;
using enum Blemish::Outcome;

QDate yahooDate(QDate date) {
    static const QTimeZone sydney("Australia/Sydney");
    static std::map<QDate, QDate> known;
    const auto [entry, fresh] = known.try_emplace(date);
    if (fresh)  // the open, at ten, as a date in Greenwich
        entry->second = QDateTime(date, QTime(10, 0), sydney).toUTC().date();
    return entry->second;
}

QDate tradingDayFrom(const Tables& tables, QDate date, int days) {
    return std::ranges::lower_bound(tables.market.index, date, std::less(), &DatedValue::date)[days].date;
}

/// A dividend that the default rules keep.
Event& anyDividend(Tables& tables, Random& random) {
    while (true) {
        Event& row = tables.dividends[random.index(tables.dividends.size())];
        const auto alone = std::ranges::count(tables.dividends, row.name(), &Event::name) == 1;
        if (alone && row.dividend >= 0.05 && !row.isForeign() && row.frankingPct >= 0 &&
            row.securityType == SecurityType::Ordinary && row.dividendType == DividendType::Ordinary &&
            tables.market.marketCaps[row.ticker].front().value > 2e8 &&
            !tables.market.capitalChanges.value_or(ByName<QDate>()).contains(row.ticker) &&
            std::ranges::count(tables.market.prices[row.ticker], row.exDate, &DailyPrice::date) == 1)
            return row;
    }
}

/// Visits the dividends of two years in the middle of the sample.
void inSomeYears(Tables& tables, Random& random, const std::function<void(Event&)>& change) {
    const int first = 2004 + static_cast<int>(random.index(4));
    for (Event& row : tables.dividends)
        if (row.exDate.year() == first || row.exDate.year() == first + 1)
            change(row);
}

void changeDays(PriceSeries& series, const std::function<void(DailyPrice&)>& change) {
    series.edit([&](std::vector<DailyPrice>& prices) { std::ranges::for_each(prices, change); });
}

void changeEveryPrice(MarketData& market, const std::function<void(DailyPrice&)>& change) {
    for (PriceSeries& series : market.prices)
        changeDays(series, change);
}

void scalePrices(Tables& tables, const QString& ticker, QDate from, QDate to, double factor) {
    changeDays(tables.market.prices[ticker],
               [&](DailyPrice& price) { price.close *= price.date >= from && price.date <= to ? factor : 1; });
}

/// Gives each share a row for every trading day, as `fill` makes it from the day before's.
void fillUntradedDays(Tables& tables, const std::function<DailyPrice(DailyPrice)>& fill) {
    for (PriceSeries& series : tables.market.prices) {
        std::vector<DailyPrice> prices = series.unpacked();
        for (std::size_t i = 1; i < prices.size(); ++i) {
            DailyPrice next = fill(prices[i - 1]);
            if (next.date = tradingDayFrom(tables, next.date, 1); next.date != prices[i].date)
                prices.insert(prices.begin() + static_cast<std::ptrdiff_t>(i), next);
        }
        series = PriceSeries(prices);
    }
}

void adjustForDividends(Tables& tables, std::size_t everyNth) {
    for (const Event& row : tables.dividends) {
        const std::vector<DailyPrice> prices = tables.market.prices[row.ticker].unpacked();
        const double cum =
            std::prev(std::ranges::lower_bound(prices, row.exDate, std::less(), &DailyPrice::date))->close;
        if (row.ticker.mid(3).toUInt() % everyNth == 0)
            scalePrices(tables, row.ticker, prices.front().date, row.exDate.addDays(-1), 1 - (row.dividend / cum));
    }
}

std::vector<Blemish> datingBlemishes() {
    return {{"a day early in summer", Remedied, "weekend_dates",
             [](Tables& t, Random&) { dateADayEarlyInSummer(t.market); }},
            {"only the index a day early", Remedied, "weekend_dates",
             [](Tables& t, Random&) {
                 for (DatedValue& day : t.market.index)
                     day.date = yahooDate(day.date);
             }},
            {"some firms a day early all year", Remedied, "weekend_dates",
             [](Tables& t, Random& r) {
                 for (const QString& ticker : namesOf(t.market.prices))
                     if (r.chance(0.3))
                         changeDays(t.market.prices[ticker],
                                    [](DailyPrice& price) { price.date = price.date.addDays(-1); });
             }},
            {"ex-dates a day early in summer", Remedied, "weekend_dates",
             [](Tables& t, Random&) {
                 for (Event& row : t.dividends)
                     row.exDate = yahooDate(row.exDate);
             }},
            {"padded holidays", Harmless, "padded_days", [](Tables& t, Random&) { padHolidays(t.market); }},
            {"padded holidays in the prices too", Harmless, "padded_days",
             [](Tables& t, Random&) {
                 padHolidays(t.market);
                 listUntradedDays(t, missing);
             },
             true},
            {"a day missing from the index", Warned, "calendar_gaps",
             [](Tables& t, Random& r) {
                 std::erase_if(t.market.index, [cum = tradingDayFrom(t, anyDividend(t, r).exDate, -1)](
                                                   const DatedValue& day) { return day.date == cum; });
             }},
            {"ex-dates a trading day late", Remedied, "drop_day",
             [](Tables& t, Random&) {
                 for (Event& row : t.dividends)
                     row.exDate = tradingDayFrom(t, row.exDate, 1);
             }},
            {"record dates", Warned, "drop_day",
             [](Tables& t, Random&) {
                 for (Event& row : t.dividends)
                     row.exDate = tradingDayFrom(t, row.exDate, 4);
             }},
            {"cum dates for two years", Warned, "drop_day",
             [](Tables& t, Random& r) {
                 inSomeYears(t, r, [&](Event& row) { row.exDate = tradingDayFrom(t, row.exDate, -1); });
             }},
            {"a third of ex-dates late", Warned, "drop_day",
             [](Tables& t, Random& r) {
                 for (Event& row : t.dividends)
                     row.exDate = tradingDayFrom(t, row.exDate, r.chance(0.33) ? 1 : 0);
             }},
            {"day and month exchanged", Warned, "weekend_dates",
             [](Tables& t, Random&) {
                 for (Event& row : t.dividends)
                     row.exDate = row.exDate.day() <= 12
                                      ? QDate(row.exDate.year(), row.exDate.day(), row.exDate.month())
                                      : row.exDate;
             }},
            {"the index a trading day late", Warned, "index_alignment",
             [](Tables& t, Random&) {
                 for (std::size_t day = t.market.index.size() - 1; day > 0; --day)
                     t.market.index[day].value = t.market.index[day - 1].value;
             }},
            {"the prices cut short", Warned, "unmatched_tickers", [](Tables& t, Random&) {
                 for (PriceSeries& series : t.market.prices)
                     series.edit([](std::vector<DailyPrice>& prices) {
                         std::erase_if(prices, [](const DailyPrice& price) { return price.date.year() >= 2009; });
                     });
             }}};
}

std::vector<Blemish> dividendBlemishes() {
    const auto listAgain = [](const std::function<void(Event&)>& revise) {
        return [=](Tables& t, Random& r) {
            Event again = anyDividend(t, r);
            revise(again);
            t.dividends.push_back(again);
        };
    };
    return {
        {"relisted with a small revision", Harmless, "relisted", listAgain([](Event& row) { row.dividend -= 0.001; })},
        {"relisted with other franking", Warned, "relisted",
         listAgain([](Event& row) { row.frankingPct = row.frankingPct > 50 ? 0 : 100; })},
        {"relisted on another date", Warned, "relisted",
         listAgain([](Event& row) { row.exDate = row.exDate.addDays(7); })},
        {"a total beside its parts", Warned, "relisted",
         [](Tables& t, Random& r) {
             const Event total = anyDividend(t, r);
             for (const double share : {0.25, 0.75})
                 t.dividends.insert(t.dividends.end(), total)->dividend *= share;
         }},
        {"cents for two years", Remedied, "units",
         [](Tables& t, Random& r) { inSomeYears(t, r, [](Event& row) { row.dividend *= 100; }); }},
        {"one dividend in cents", Remedied, "units", [](Tables& t, Random& r) { anyDividend(t, r).dividend *= 100; }},
        {"franking as a fraction for two years", Remedied, "units",
         [](Tables& t, Random& r) { inSomeYears(t, r, [](Event& row) { row.frankingPct /= 100; }); }},
        {"unknown franking as 0", Warned, "franking",
         [](Tables& t, Random& r) { inSomeYears(t, r, [](Event& row) { row.frankingPct = 0; }); }},
        {"the tax rate for franking", Warned, "franking",
         [](Tables& t, Random&) {
             for (Event& row : t.dividends)
                 row.frankingPct *= 0.3;
         }},
        {"gross amounts", Warned, "franking",
         [](Tables& t, Random&) {
             for (Event& row : t.dividends)
                 row.dividend = std::round(1e4 * (row.dividend + (row.frankingPct > 0 ? row.credit() : 0))) / 1e4;
         }},
        {"rates the other way round", Remedied, "exchange_rates",
         [](Tables& t, Random&) {
             for (DatedValue& rate : t.market.exchangeRates["USD"])
                 rate.value = 1 / rate.value;
         }},
        {"no rates", Warned, "exchange_rates", [](Tables& t, Random&) { t.market.exchangeRates["USD"].resize(5); }},
        {"a vendor's prefix", Remedied, "unmatched_tickers",
         [](Tables& t, Random& r) {
             const QString ticker = anyDividend(t, r).ticker;
             for (Event& row : t.dividends)
                 row.ticker = row.ticker == ticker ? "Q/" + ticker : row.ticker;
         }},
        {"a renamed firm under both names", Warned, "twin_tickers",
         [](Tables& t, Random& r) {
             const QString ticker = anyDividend(t, r).ticker;
             t.market.prices["NEW"] = t.market.prices.value(ticker);
             for (const Event& row : std::vector(t.dividends))
                 if (row.ticker == ticker)
                     t.dividends.insert(t.dividends.end(), row)->ticker = "NEW";
         }},
        {"security types left blank", Warned, "blank_cells", [](Tables& t, Random& r) {
             inSomeYears(t, r, [](Event& row) { row.securityType = SecurityType::Unknown; });
         }}};
}

std::vector<Blemish> priceBlemishes() {
    const auto scaleOne = [](bool forGood, double factor) {
        return [=](Tables& t, Random& r) {
            const Event& row = anyDividend(t, r);
            scalePrices(t, row.ticker, row.exDate, row.exDate.addYears(forGood ? 20 : 0), factor);
        };
    };
    return {{"blank volumes for no trades", Harmless, "blank_cells",
             [](Tables& t, Random&) {
                 changeEveryPrice(t.market,
                                  [](DailyPrice& price) { price.volume = price.volume == 0 ? missing : price.volume; });
             },
             true},
            {"closes and volumes carried forward", Remedied, "stale_prices",
             [](Tables& t, Random&) { fillUntradedDays(t, [](DailyPrice p) { return p; }); }},
            {"no volumes", Warned, "stale_prices",
             [](Tables& t, Random&) { changeEveryPrice(t.market, [](DailyPrice& price) { price.volume = missing; }); }},
            {"adjusted closes", Warned, "drop_day", [](Tables& t, Random&) { adjustForDividends(t, 1); }},
            {"adjusted closes for half the firms", Warned, "drop_day",
             [](Tables& t, Random&) { adjustForDividends(t, 2); }},
            {"an unlisted split", Eased, "price_jumps", scaleOne(true, 1.0 / 3)},
            {"a slipped decimal point", Eased, "price_jumps", scaleOne(false, 10)},
            {"one firm's prices turn to cents", Warned, "price_jumps", scaleOne(true, 100)},
            {"a rebased index", Warned, "price_jumps",
             [](Tables& t, Random& r) {
                 for (DatedValue& day : std::span(t.market.index).subspan(500 + r.index(1500)))
                     day.value /= 3;
             }},
            {"a level carried forward", Warned, "padded_days",
             [](Tables& t, Random& r) {
                 for (DatedValue& day : std::span(t.market.index).subspan(500 + r.index(1500), 120))
                     day.value = (&day - 1)->value;
             }},
            {"codes among the closes", Eased, "missing_codes",
             [](Tables& t, Random& r) {
                 for (const double code : {-99.99, 99999.0}) {
                     const Event& row = anyDividend(t, r);
                     changeDays(t.market.prices[row.ticker], [&](DailyPrice& price) {
                         price.close = price.date == row.exDate ? code : price.close;
                     });
                 }
             }},
            {"caps in thousands for two years", Warned, "units", [](Tables& t, Random&) {
                 for (std::vector<DatedValue>& caps : t.market.marketCaps)
                     for (DatedValue& cap : caps)
                         cap.value /= cap.date.year() / 2 == 1003 ? 1000 : 1;
             }}};
}

}  // namespace

void dateADayEarlyInSummer(MarketData& market) {
    changeEveryPrice(market, [](DailyPrice& price) { price.date = yahooDate(price.date); });
    for (std::vector<DatedValue>* series : {&market.index, &market.indexCaps})
        for (DatedValue& day : *series)
            day.date = yahooDate(day.date);
}

void listUntradedDays(SimulatedMarket& tables, double volume) {
    fillUntradedDays(tables, [=](DailyPrice last) { return DailyPrice{last.date, last.close, volume}; });
}

void padHolidays(MarketData& market) {
    std::vector<DatedValue> padded{market.index.front()};
    for (const DatedValue& day : std::span(market.index).subspan(1)) {
        for (QDate date = padded.back().date.addDays(1); date < day.date; date = date.addDays(1))
            if (!isWeekend(date))
                padded.push_back({date, padded.back().value});
        padded.push_back(day);
    }
    market.index = padded;
}

const std::vector<Blemish>& blemishes() {
    static const std::vector<Blemish> all = [] {
        std::vector<Blemish> list = datingBlemishes();
        std::ranges::move(dividendBlemishes(), std::back_inserter(list));
        std::ranges::move(priceBlemishes(), std::back_inserter(list));
        return list;
    }();
    return all;
}

}  // namespace gw::test
