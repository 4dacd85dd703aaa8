#include "market/market_data.h"

#include <algorithm>

namespace gw {

double lastKnown(const std::vector<DatedValue>& series, QDate date, int days) {
    const auto after = std::ranges::upper_bound(series, date, std::less(), &DatedValue::date);
    return after != series.begin() && std::prev(after)->date.daysTo(date) <= days ? std::prev(after)->value : missing;
}

}  // namespace gw
