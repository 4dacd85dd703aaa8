#pragma once

#include "simulation/market_simulator.h"
#include "stats/random.h"

namespace gw::test {

/// A fault that a vendor's tables can have.
struct Blemish {
    enum class Outcome : std::uint8_t {
        Harmless,  ///< the result is the clean one
        Warned,
        Remedied,  ///< warned, and with the remedy the result is the clean one
        Eased,     ///< warned, and the remedy clears the warning
    };

    const char* name;
    Outcome outcome;
    QString check;  ///< that must name it; for a harmless one, that may
    std::function<void(SimulatedMarket&, stats::Random&)> plant;
    bool listsUntradedDays = false;  ///< whether the clean prices have a row, with no volume, for such a day
};

[[nodiscard]] const std::vector<Blemish>& blemishes();

/// Dates every price and index level a day early during daylight saving, as Yahoo's files do.
void dateADayEarlyInSummer(MarketData& market);
/// Gives the index a row for every weekday.
void padHolidays(MarketData& market);
/// Gives each share a row for every trading day, with the last close and this volume.
void listUntradedDays(SimulatedMarket& tables, double volume);

}  // namespace gw::test
