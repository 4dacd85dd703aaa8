#include "events/market_data.h"

#include "base/cell.h"

#include <algorithm>

namespace gw {

bool operator==(const DailyPrice& a, const DailyPrice& b) {
    return a.date == b.date && cellOf(a.close) == cellOf(b.close) && cellOf(a.volume) == cellOf(b.volume);
}

double lastKnown(const std::vector<DatedValue>& series, QDate date, int days) {
    const auto after = std::ranges::upper_bound(series, date, std::less(), &DatedValue::date);
    return after != series.begin() && std::prev(after)->date.daysTo(date) <= days ? std::prev(after)->value : missing;
}

}  // namespace gw
