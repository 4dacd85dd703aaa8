#include "market/firm_prices.h"

namespace gw {

FirmPrices::FirmPrices(const Market& market, const QString& ticker)
    : closes_(market.calendar.size(), missing), volumes_(closes_.size()), hasVolume_(market.data.hasVolume) {
    for (const DailyPrice price : seriesOf(market.data.prices, ticker)) {
        if (const std::optional<Day> day = market.calendar.find(price.date); day && price.close > 0) {
            closes_[*day] = price.close;
            volumes_[*day] = price.volume;
        }
    }
}

std::optional<Day> FirmPrices::lastPriced(Day day) const {
    constexpr Day stalePrice = 20;
    for (Day t = day; t >= day - stalePrice; --t)
        if (close(t) > 0)
            return t;
    return std::nullopt;
}

double FirmPrices::lastClose(Day day) const {
    const std::optional<Day> priced = lastPriced(day);
    return priced ? closes_[*priced] : missing;
}

}  // namespace gw
