#pragma once

#include "market/market_data.h"

#include <memory>

namespace gw {

using Day = std::ptrdiff_t;  ///< a place in the trading calendar

/// The trading days: the index's dates, without the holidays that a vendor has padded.
class Calendar {
public:
    explicit Calendar(const MarketData& data);

    [[nodiscard]] Day size() const { return std::ssize(days_); }
    [[nodiscard]] QDate date(Day day) const { return days_[day].date; }
    [[nodiscard]] double level(Day day) const { return days_[day].value; }
    /// Missing on the first day, and after a gap.
    [[nodiscard]] double marketReturn(Day day) const { return returns_[day]; }
    [[nodiscard]] Day onOrAfter(QDate date) const;
    [[nodiscard]] std::optional<Day> find(QDate when) const {
        if (days_.empty() || when < date(0) || when > date(size() - 1))
            return std::nullopt;
        const Day day = places_[when.toJulianDay() - date(0).toJulianDay()];
        return day < 0 ? std::nullopt : std::optional(day);
    }

    /// Dates on holidays count on the next trading day. Those well outside the calendar are dropped.
    [[nodiscard]] std::vector<Day> daysOf(const std::optional<ByName<QDate>>& table, const QString& ticker) const;

    /// The index repeated its level, and nothing traded or moved.
    [[nodiscard]] const std::vector<QDate>& padded() const { return padded_; }
    /// Weekdays on which many shares traded and which the index lacks, with how many did.
    [[nodiscard]] const std::vector<DatedValue>& gaps() const { return gaps_; }
    /// Trading days on which hardly any shares traded, with how many did.
    [[nodiscard]] const std::vector<DatedValue>& thin() const { return thin_; }

private:
    std::vector<DatedValue> days_;
    std::vector<int> places_;  ///< of each date from the first on; −1 if it is no trading day
    std::vector<double> returns_;
    std::vector<QDate> padded_;
    std::vector<DatedValue> gaps_;
    std::vector<DatedValue> thin_;
};

/// Market data with the calendar that follows from them.
struct Market {
    explicit Market(MarketData tables) : data(std::move(tables)), calendar(data) {}

    const MarketData data;
    const Calendar calendar;
};

using SharedMarket = std::shared_ptr<const Market>;

/// Whether a series' volumes say anything: some sources fill the column with one value.
[[nodiscard]] bool hasVaryingVolume(const PriceSeries& prices);

}  // namespace gw
