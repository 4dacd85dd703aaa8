#include "events/compiler.h"

#include "base/parallel.h"
#include "base/text.h"
#include "events/firm_day.h"
#include "events/reconciliation.h"
#include "stats/descriptive.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

using Day = std::ptrdiff_t;  ///< a place in the trading calendar

constexpr Day stalePrice = 20;
constexpr Day quietDays = 5;
constexpr Day chartedDays = 10;
constexpr int staleCap = 14;  // calendar days
constexpr int staleRate = 7;
constexpr std::size_t leastReturns = 60;

class Calendar {
public:
    explicit Calendar(const std::vector<DatedValue>& index) : index_(&index) {}

    [[nodiscard]] Day size() const { return std::ssize(*index_); }
    [[nodiscard]] QDate date(Day day) const { return (*index_)[day].date; }
    [[nodiscard]] double marketReturn(Day day) const {
        return day > 0 ? ((*index_)[day].value / (*index_)[day - 1].value) - 1 : missing;
    }
    [[nodiscard]] Day onOrAfter(QDate date) const {
        return std::ranges::lower_bound(*index_, date, std::less(), &DatedValue::date) - index_->begin();
    }

    [[nodiscard]] std::optional<Day> find(QDate wanted) const {
        const Day day = onOrAfter(wanted);
        return day < size() && date(day) == wanted ? std::optional(day) : std::nullopt;
    }

    /// Dates on holidays count on the next trading day. Those well outside the calendar are dropped.
    [[nodiscard]] std::vector<Day> tradingDays(const std::optional<ByName<QDate>>& table, const QString& ticker) const {
        std::vector<Day> days;
        if (table && size() > 0)
            for (const QDate when : seriesOf(*table, ticker))
                if (when >= date(0).addDays(-4) && when <= date(size() - 1).addDays(4))
                    days.push_back(onOrAfter(when));
        return days;
    }

private:
    const std::vector<DatedValue>* index_;
};

/// One firm's prices laid out on the calendar.
class Firm {
public:
    Firm(std::span<const Event> dividends, const MarketData& market)
        : market_(market), ticker_(dividends.front().ticker), calendar_(market.index),
          close_(market.index.size(), missing), volume_(close_.size()), paid_(close_.size()),
          excess_(close_.size(), missing), changes_(calendar_.tradingDays(market.capitalChanges, ticker_)),
          news_(calendar_.tradingDays(market.announcements, ticker_)) {
        Day day = 0;
        for (const DailyPrice& price : seriesOf(market.prices, ticker_)) {
            while (day < calendar_.size() && calendar_.date(day) < price.date)
                ++day;
            if (day < calendar_.size() && calendar_.date(day) == price.date && price.close > 0) {
                close_[day] = price.close;
                volume_[day] = price.volume;
            }
        }
        std::vector<const Event*> own = pointersTo(dividends);
        std::erase_if(own, [&](const Event* row) { return isRivalVersion(*row, dividends, VendorMatch::FirstOnly); });
        forEachFirmDay(own, [&](EventSpan rows) {
            if (const std::optional<Day> ex = calendar_.find(rows.front()->exDate))
                paid_[*ex] = FirmDay(rows).paid();
        });
        for (Day t = 1; t < calendar_.size(); ++t)
            excess_[t] = ((close_[t] + paid_[t]) / close_[t - 1]) - 1 - calendar_.marketReturn(t);
        for (const Day changed : changes_)
            if (changed < calendar_.size())
                excess_[changed] = missing;
    }

    void complete(Event& event) const {
        event.marketCap = lastKnown(seriesOf(market_.marketCaps, ticker_), event.exDate, staleCap);
        event.indexMarketCap = lastKnown(market_.indexCaps, event.exDate, staleCap);
        const bool knowsChanges = market_.capitalChanges || !market_.adjustedCloses.isEmpty();
        event.capitalChange = knowsChanges ? 0 : missing;
        const std::optional<Day> found = calendar_.find(event.exDate);
        if (!found || *found == 0)
            return;
        const Day t = *found;
        event.cumPrice = lastClose(t - 1);
        event.exPrice = lastClose(t);
        event.cumVolume = market_.hasVolume ? volume_[t - 1] : missing;
        event.exVolume = market_.hasVolume ? volume_[t] : missing;
        event.marketReturn = calendar_.marketReturn(t);
        event.volatility = volatilityUpTo(t - quietDays - 1);
        event.cumExcessReturn = excess_[t - 1];
        if (std::ranges::any_of(changes_, [&](Day day) { return std::abs(day - t) <= quietDays; }) ||
            adjustmentIsUnexplained(t))
            event.capitalChange = 1;
        if (market_.announcements) {
            const int days =
                (std::ranges::binary_search(news_, t - 1) ? 1 : 0) + (std::ranges::binary_search(news_, t) ? 2 : 0);
            event.announcement = static_cast<Announcement>(static_cast<int>(Announcement::None) + days);
        }
    }

    [[nodiscard]] std::vector<DailyPrice> pricesNear(std::span<const Event> events) const {
        std::vector<DailyPrice> prices;
        Day next = 0;
        for (const Event& event : events) {
            const Day t = calendar_.onOrAfter(event.exDate);
            for (next = std::max(next, t - chartedDays); next <= t + chartedDays && next < calendar_.size(); ++next)
                if (!std::isnan(close_[next]))
                    prices.push_back({.date = calendar_.date(next), .close = close_[next], .volume = volume_[next]});
        }
        return prices;
    }

private:
    [[nodiscard]] std::optional<Day> lastTraded(Day day) const {
        for (Day t = day; t >= std::max<Day>(0, day - stalePrice); --t)
            if (!std::isnan(close_[t]))
                return t;
        return std::nullopt;
    }

    [[nodiscard]] double lastClose(Day day) const {
        const std::optional<Day> traded = lastTraded(day);
        return traded ? close_[*traded] : missing;
    }

    /// The SD (divisor N) of the excess returns in the year that ends on `last`.
    [[nodiscard]] double volatilityUpTo(Day last) const {
        if (last < 0)
            return missing;
        std::vector<double> returns;
        for (Day t = calendar_.onOrAfter(calendar_.date(last).addYears(-1).addDays(1)); t <= last; ++t)
            if (!std::isnan(excess_[t]))
                returns.push_back(excess_[t]);
        if (returns.size() < leastReturns)
            return missing;
        const auto n = static_cast<double>(returns.size());
        return stats::summarise(returns).sd.value_or(missing) * std::sqrt((n - 1) / n);
    }

    /// Adjusted closes may or may not allow for dividends, so any gap between none and all of them is explained.
    [[nodiscard]] bool adjustmentIsUnexplained(Day t) const {
        const std::vector<DatedValue>& adjusted = seriesOf(market_.adjustedCloses, ticker_);
        const std::optional<Day> first = lastTraded(std::max<Day>(0, t - quietDays));
        const std::optional<Day> last = lastTraded(std::min(calendar_.size() - 1, t + quietDays));
        if (adjusted.empty() || !first || !last)
            return false;
        const auto factor = [&](Day day) { return lastKnown(adjusted, calendar_.date(day), 0) / close_[day]; };
        double explained = 1;
        for (Day day = *first + 1; day <= *last; ++day)
            if (paid_[day] > 0)
                explained /= 1 - (paid_[day] / lastClose(day - 1));
        const double gap = factor(*last) / factor(*first);
        return gap <= 1 - 0.005 || gap >= explained + 0.005;
    }

    const MarketData& market_;
    QString ticker_;
    Calendar calendar_;
    std::vector<double> close_;
    std::vector<double> volume_;
    std::vector<double> paid_;
    std::vector<double> excess_;
    std::vector<Day> changes_;
    std::vector<Day> news_;
};

void convertCurrencies(std::vector<Event>& dividends, const MarketData& market, QStringList& notices) {
    QStringList unconverted;
    for (Event& event : dividends) {
        if (event.currency.isEmpty() || event.currency == "AUD" || std::isnan(event.dividend))
            continue;
        event.dividend *= lastKnown(seriesOf(market.exchangeRates, event.currency), event.exDate, staleRate);
        if (std::isnan(event.dividend))
            unconverted.append(event.name() + " (" + event.currency + u')');
    }
    if (!unconverted.isEmpty())
        notices.append(Text::tr("Dividends with no exchange rate, whose amounts are therefore missing: %1, such as %2. "
                                "Add exchange rates.")
                           .arg(formatCount(unconverted.size()), unconverted.front()));
}

QStringList columnsAfterJoining(QStringList columns, const MarketData& market) {
    const std::map<QString, bool> joined{{"cum_price", true},
                                         {"ex_price", true},
                                         {"market_return", true},
                                         {"volatility", true},
                                         {"cum_excess_return", true},
                                         {"cum_volume", market.hasVolume},
                                         {"ex_volume", market.hasVolume},
                                         {"market_cap", !market.marketCaps.isEmpty()},
                                         {"index_market_cap", !market.indexCaps.empty()},
                                         {"capital_change", market.capitalChanges || !market.adjustedCloses.isEmpty()},
                                         {"announcement", market.announcements.has_value()}};
    for (const auto& [key, present] : joined)
        if (present)
            columns.append(key);
    return columns;
}

}  // namespace

Compilation compileEvents(EventLayout layout, std::vector<Event> dividends, const MarketData& market,
                          const Progress& progress) {
    Compilation result;
    convertCurrencies(dividends, market, result.notices);
    std::ranges::sort(dividends, [](const Event& a, const Event& b) { return std::is_lt(compareStored(a, b)); });
    const std::vector<std::span<Event>> firms = byTicker(std::span(dividends));
    std::vector<std::vector<DailyPrice>> nearby(firms.size());
    parallelSteps(firms.size(), progress, [&](std::size_t i) {
        const Firm firm(firms[i], market);
        for (Event& event : firms[i])
            firm.complete(event);
        nearby[i] = firm.pricesNear(firms[i]);
    });
    for (std::size_t i = 0; i < firms.size(); ++i)
        if (!nearby[i].empty())
            result.nearbyPrices[firms[i].front().ticker] = std::move(nearby[i]);

    if (const auto unpriced = std::ranges::count_if(dividends, [](const Event& e) { return std::isnan(e.exPrice); });
        unpriced > 0)
        result.notices.append(Text::tr("Events with no prices, because the ticker has none then or the ex-date is not "
                                       "a date of the index: %1 of %2.")
                                  .arg(formatCount(unpriced), formatCount(dividends.size())));
    layout.columns = columnsAfterJoining(layout.columns, market);
    if (std::ranges::all_of(dividends, [](const Event& e) { return std::isnan(e.volatility); })) {
        layout.columns.removeAll("volatility");
        result.notices.append(Text::tr("No event has the 60 earlier daily returns that a volatility needs. Add a year "
                                       "of prices before the ex-dates."));
    }
    result.events = std::make_shared<const EventSet>(std::move(layout), std::move(dividends));
    return result;
}

}  // namespace gw
