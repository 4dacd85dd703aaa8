#include "events/measuring.h"

#include "events/column_keys.h"
#include "events/fields.h"
#include "events/firm_day.h"
#include "market/firm_prices.h"
#include "stats/descriptive.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace gw {
namespace {

constexpr Day quietDays = 5;
constexpr int staleCap = 14;  // calendar days
constexpr int staleRate = 7;
constexpr std::size_t leastReturns = 60;

class EventMeasurer {
public:
    EventMeasurer(std::span<const Event> rows, const Market& market, const LegacyRules& rules)
        : data_(market.data), calendar_(market.calendar), ticker_(rows.front().ticker), prices_(market, ticker_),
          paid_(calendar_.size()), excess_(paid_.size(), missing),
          changes_(calendar_.daysOf(data_.capitalChanges, ticker_)),
          news_(calendar_.daysOf(data_.announcements, ticker_)) {
        std::vector<const Event*> own = pointersTo(rows);
        std::erase_if(own, [&](const Event* row) { return isRivalVersion(*row, rows, VendorMatch::FirstOnly); });
        forEachFirmDay(own, [&](EventSpan day) {
            if (const std::optional<Day> ex = calendar_.find(day.front()->exDate)) {
                paid_[*ex] = FirmDay(day).paid();
                grossUps_[*ex] = rules.ignoresAdjustedCredits ? 1 : largestGrossUp(day);
            }
        });
        for (Day t = 1; t < calendar_.size(); ++t)
            excess_[t] = ((prices_.close(t) + paid_[t]) / prices_.close(t - 1)) - 1 - calendar_.marketReturn(t);
        for (const Day changed : changes_)
            if (changed < calendar_.size())
                excess_[changed] = missing;
    }

    void measure(Event& event) const {
        event.marketCap = lastKnown(seriesOf(data_.marketCaps, ticker_), event.exDate, staleCap);
        event.indexMarketCap = lastKnown(data_.indexCaps, event.exDate, staleCap);
        event.capitalChange = data_.capitalChanges || !data_.adjustedCloses.isEmpty() ? 0 : missing;
        const std::optional<Day> found = calendar_.find(event.exDate);
        if (!found || *found == 0)
            return;
        const Day t = *found;
        event.marketReturn = calendar_.marketReturn(t);
        // After a gap in the index, the calendar's day before is not the cum day.
        const bool hasCumDay = !std::isnan(event.marketReturn);
        event.cumPrice = hasCumDay ? prices_.lastClose(t - 1) : missing;
        event.exPrice = prices_.lastClose(t);
        event.cumVolume = data_.hasVolume && hasCumDay ? prices_.volume(t - 1) : missing;
        event.exVolume = data_.hasVolume ? prices_.volume(t) : missing;
        event.volatility = volatilityUpTo(t - quietDays - 1);
        event.cumExcessReturn = hasCumDay ? excess_[t - 1] : missing;
        if (std::ranges::any_of(changes_, [&](Day day) { return std::abs(day - t) <= quietDays; }) ||
            adjustmentIsUnexplained(t))
            event.capitalChange = 1;
        if (data_.announcements) {
            const int days =
                (std::ranges::binary_search(news_, t - 1) ? 1 : 0) + (std::ranges::binary_search(news_, t) ? 2 : 0);
            event.announcement = static_cast<Announcement>(static_cast<int>(Announcement::None) + days);
        }
    }

private:
    /// The SD (divisor N) of the excess returns in the year that ends on `last`.
    [[nodiscard]] double volatilityUpTo(Day last) const {
        if (last < 0)
            return missing;
        const Day first = std::min(last + 1, calendar_.onOrAfter(calendar_.date(last).addYears(-1).addDays(1)));
        std::vector<double> returns(last + 1 - first);
        std::size_t count = 0;
        for (Day t = first; t <= last; ++t) {  // without a branch, which thin trading would make hard to predict
            returns[count] = excess_[t];
            count += std::isnan(excess_[t]) ? 0 : 1;
        }
        returns.resize(count);
        if (returns.size() < leastReturns)
            return missing;
        const auto n = static_cast<double>(returns.size());
        return stats::standardDeviation(returns) * std::sqrt((n - 1) / n);
    }

    /// Adjusted closes may allow for no dividends, for their cash, or, as Yahoo's did until 2017, for their cash and
    /// credits. Any gap in that range is explained.
    [[nodiscard]] bool adjustmentIsUnexplained(Day t) const {
        const std::vector<DatedValue>& adjusted = seriesOf(data_.adjustedCloses, ticker_);
        const std::optional<Day> first = prices_.lastPriced(std::max<Day>(0, t - quietDays));
        const std::optional<Day> last = prices_.lastPriced(std::min(calendar_.size() - 1, t + quietDays));
        if (adjusted.empty() || !first || !last)
            return false;
        const auto factor = [&](Day day) { return lastKnown(adjusted, calendar_.date(day), 0) / prices_.close(day); };
        double explained = 1;
        for (Day day = *first + 1; day <= *last; ++day)
            if (paid_[day] > 0)
                explained /= 1 - (paid_[day] * grossUps_.at(day) / prices_.lastClose(day - 1));
        const double gap = factor(*last) / factor(*first);
        return gap <= 1 - 0.005 || gap >= explained + 0.005;
    }

    const MarketData& data_;
    const Calendar& calendar_;
    QString ticker_;
    FirmPrices prices_;
    std::vector<double> paid_;
    std::map<Day, double> grossUps_;
    std::vector<double> excess_;
    std::vector<Day> changes_;
    std::vector<Day> news_;
};

void forgetMeasurements(Event& row) {
    for (double* value : {&row.cumPrice, &row.exPrice, &row.marketReturn, &row.volatility, &row.cumExcessReturn,
                          &row.cumVolume, &row.exVolume})
        *value = missing;
    row.announcement = Announcement::Unknown;
}

}  // namespace

double largestGrossUp(EventSpan day) {
    double largest = 1;
    for (const Event* row : day)
        largest = std::max(
            largest, 1 + (row->fullCreditRate() * (row->frankingPct >= 0 ? std::min(row->frankingPct / 100, 1.0) : 1)));
    return largest;
}

void measureFirm(std::span<Event> rows, const Market& market, const LegacyRules& rules) {
    for (Event& row : rows) {
        forgetMeasurements(row);
        if (!std::isnan(row.declared))
            row.dividend =
                row.declared *
                (row.isForeign() ? lastKnown(seriesOf(market.data.exchangeRates, row.currency), row.exDate, staleRate)
                                 : 1);
    }
    std::ranges::sort(rows, isStoredBefore);
    const EventMeasurer measurer(rows, market, rules);
    for (Event& row : rows)
        measurer.measure(row);
}

bool isMeasured(const QString& column) {
    static const QStringList all{column::cumPrice,      column::exPrice,         column::marketReturn,
                                 column::volatility,    column::cumExcessReturn, column::cumVolume,
                                 column::exVolume,      column::marketCap,       column::indexMarketCap,
                                 column::capitalChange, column::announcement};
    return all.contains(column);
}

QStringList measuredColumns(const MarketData& market) {
    QStringList columns{column::cumPrice, column::exPrice, column::marketReturn, column::volatility,
                        column::cumExcessReturn};
    if (market.hasVolume)
        columns << column::cumVolume << column::exVolume;
    if (!market.marketCaps.isEmpty())
        columns << column::marketCap;
    if (!market.indexCaps.empty())
        columns << column::indexMarketCap;
    if (market.capitalChanges || !market.adjustedCloses.isEmpty())
        columns << column::capitalChange;
    if (market.announcements)
        columns << column::announcement;
    return columns;
}

}  // namespace gw
