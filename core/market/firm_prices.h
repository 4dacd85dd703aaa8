#pragma once

#include "market/market.h"

namespace gw {

/// One firm's closes and volumes, laid out on the calendar.
class FirmPrices {
public:
    FirmPrices(const Market& market, const QString& ticker);

    /// Missing on a day with no positive close, or beyond the calendar.
    [[nodiscard]] double close(Day day) const { return holds(day) ? closes_[day] : missing; }
    /// 0 on such a day.
    [[nodiscard]] double volume(Day day) const { return holds(day) ? volumes_[day] : 0; }
    /// The close, if there is evidence of a trade or the data have no volumes.
    [[nodiscard]] double tradedClose(Day day) const { return !hasVolume_ || volume(day) > 0 ? close(day) : missing; }

    /// The latest day up to this one with a close, if it is at most 20 trading days back.
    [[nodiscard]] std::optional<Day> lastPriced(Day day) const;
    [[nodiscard]] double lastClose(Day day) const;

private:
    [[nodiscard]] bool holds(Day day) const { return day >= 0 && day < std::ssize(closes_); }

    std::vector<double> closes_;
    std::vector<double> volumes_;
    bool hasVolume_;
};

}  // namespace gw
