#pragma once

#include "checks/check.h"

namespace gw {

/// The median of some events' falls ÷ dividends on one day.
struct MedianFall {
    double value = missing;
    double error = missing;
};

/// Where the price falls, in the whole sample or in one half-year.
struct DropProfile {
    [[nodiscard]] const MedianFall& on(int day) const { return days.at(day + Payout::reach); }
    /// Whether day 0's fall is too small or too large to be the dividend's, or another day's is larger, beyond chance.
    [[nodiscard]] bool isAmiss() const;
    /// The other day on which the whole fall clearly lies; 0 if there is none.
    [[nodiscard]] int trueDay() const;

    QString halfYear;  ///< empty for the whole sample
    std::size_t events = 0;
    std::array<MedianFall, (2 * Payout::reach) + 1> days;
};

/// The whole sample's, then each half-year's; any with fewer than ten events is left out.
[[nodiscard]] std::vector<DropProfile> dropProfiles(const CheckedData& data);

}  // namespace gw
