#include "market/price_series.h"

#include "base/cell.h"

#include <algorithm>

namespace gw {

bool operator==(const DailyPrice& a, const DailyPrice& b) {
    return a.date == b.date && cellOf(a.close) == cellOf(b.close) && cellOf(a.volume) == cellOf(b.volume);
}

PriceSeries::PriceSeries(const std::vector<DailyPrice>& prices) {
    for (const DailyPrice& price : prices)
        append(price);
}

PriceSeries::PriceSeries(std::vector<double> julianDays, std::span<const double> closes,
                         std::span<const double> volumes) {
    for (double& day : julianDays)
        day = static_cast<double>(static_cast<qint64>(day) - firstDay);
    days_.append(julianDays);
    closes_.append(closes);
    volumes_.append(volumes);
}

std::vector<DailyPrice> PriceSeries::unpacked() const {
    return {begin(), end()};
}

void PriceSeries::append(const DailyPrice& price) {
    days_.append(static_cast<double>(price.date.toJulianDay() - firstDay));
    closes_.append(price.close);
    volumes_.append(price.volume);
}

void PriceSeries::append(PriceSeries later) {
    if (empty())
        *this = std::move(later);
    else
        for (const DailyPrice price : later)
            append(price);
}

void PriceSeries::edit(const std::function<void(std::vector<DailyPrice>&)>& change) {
    std::vector<DailyPrice> prices = unpacked();
    change(prices);
    *this = PriceSeries(prices);
}

bool operator==(const PriceSeries& a, const PriceSeries& b) {
    return std::ranges::equal(a, b);
}

}  // namespace gw
