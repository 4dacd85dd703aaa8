#include "market/market.h"

#include "base/parallel.h"
#include "market/exchange_days.h"
#include "stats/descriptive.h"

#include <algorithm>

namespace gw {
namespace {

/// How many shares traded or moved on each date of the index's span.
class TradeCounts {
public:
    explicit TradeCounts(const MarketData& data)
        : first_(data.index.front().date), counts_(first_.daysTo(data.index.back().date) + 1) {
        constexpr std::size_t blocks = 8;
        std::vector<const PriceSeries*> all;
        for (const PriceSeries& prices : data.prices)
            all.push_back(&prices);
        std::vector<std::vector<int>> parts(blocks, counts_);
        parallelFor(blocks, {}, [&](std::size_t block) {
            for (std::size_t i = block; i < all.size(); i += blocks)
                countTrades(*all[i], parts[block]);
        });
        for (const std::vector<int>& part : parts)
            std::ranges::transform(counts_, part, counts_.begin(), std::plus());
        for (qint64 place = 0; place < std::ssize(counts_); ++place) {
            last_ = counts_[place] > 0 ? place : last_;
            opening_ = opening_ < 0 ? last_ : opening_;
        }
    }

    /// Whether there are trades both before and after a date.
    [[nodiscard]] bool surround(QDate date) const {
        return first_.daysTo(date) > opening_ && first_.daysTo(date) < last_;
    }

    [[nodiscard]] double on(QDate date) const { return counts_[first_.daysTo(date)]; }

    /// The median count on the index's dates around one of them.
    [[nodiscard]] double usual(const std::vector<DatedValue>& index, Day day) const {
        std::vector<double> nearby;
        for (Day other = std::max<Day>(0, day - 7); other <= day + 7 && other < std::ssize(index); ++other)
            nearby.push_back(on(index[other].date));
        return stats::median(std::move(nearby));
    }

private:
    void countTrades(const PriceSeries& prices, std::vector<int>& counts) const {
        const bool varying = hasVaryingVolume(prices);
        DailyPrice before;
        for (const DailyPrice price : prices) {
            if (!(price.close > 0))
                continue;
            // A row that repeats both close and volume is the day before's, carried forward.
            const bool traded =
                (price.volume > 0 && (price.volume != before.volume || !varying)) || price.close != before.close;
            if (const qint64 place = price.date.toJulianDay() - first_.toJulianDay();
                traded && place >= 0 && place < std::ssize(counts))
                ++counts[place];
            before = price;
        }
    }

    QDate first_;
    std::vector<int> counts_;
    qint64 opening_ = -1;  ///< the first and last places with trades
    qint64 last_ = -1;
};

}  // namespace

bool hasVaryingVolume(const PriceSeries& prices) {
    const auto first = std::ranges::find_if(prices, [](const DailyPrice& price) { return price.volume > 0; });
    return std::any_of(first, prices.end(),
                       [&](const DailyPrice& price) { return price.volume > 0 && price.volume != first->volume; });
}

Calendar::Calendar(const MarketData& data) {
    const std::vector<DatedValue>& index = data.index;
    if (index.empty())
        return;
    const TradeCounts trades(data);
    // An index that never moves is a stand-in for having none, and its repeats mean nothing.
    const bool moves = std::ranges::adjacent_find(index, std::not_equal_to(), &DatedValue::value) != index.end();
    for (Day day = 0; day < std::ssize(index); ++day) {
        const auto [date, level] = index[day];
        const double usual = trades.usual(index, day);
        if (moves && trades.surround(date) && level == index[day - 1].value && 50 * trades.on(date) <= usual) {
            padded_.push_back(date);
            continue;
        }
        bool afterGap = false;
        for (QDate absent = days_.empty() ? date : days_.back().date.addDays(1); absent < date;
             absent = absent.addDays(1)) {
            if (!isWeekend(absent) && trades.on(absent) >= std::max(1.0, usual / 3)) {
                gaps_.push_back({absent, trades.on(absent)});
                afterGap = true;
            }
        }
        if (usual >= 5 && 5 * trades.on(date) < usual)
            thin_.push_back({date, trades.on(date)});
        returns_.push_back(days_.empty() || afterGap ? missing : (level / days_.back().value) - 1);
        days_.push_back(index[day]);
    }
    for (Day day = 0; day < size(); ++day) {
        places_.resize(date(0).daysTo(date(day)), -1);
        places_.push_back(static_cast<int>(day));
    }
}

Day Calendar::onOrAfter(QDate date) const {
    return std::ranges::lower_bound(days_, date, std::less(), &DatedValue::date) - days_.begin();
}

std::vector<Day> Calendar::daysOf(const std::optional<ByName<QDate>>& table, const QString& ticker) const {
    std::vector<Day> days;
    if (table && size() > 0)
        for (const QDate when : seriesOf(*table, ticker))
            if (when >= date(0).addDays(-4) && when <= date(size() - 1).addDays(4))
                days.push_back(onOrAfter(when));
    return days;
}

}  // namespace gw
