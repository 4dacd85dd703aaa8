#pragma once

#include "events/event_set.h"
#include "table/limits.h"

namespace gw {

/// What a share would have returned, had it not gone ex-dividend.
enum class ExpectedReturn : std::uint8_t { Index, Beta, Mean };

/// Two closes, in trading days from the ex-date.
struct PriceWindow {
    int from = -1;
    int to = 0;

    friend bool operator==(const PriceWindow&, const PriceWindow&) = default;
};

/// The two closes of a window, and the return that was expected between them.
struct WindowPrices {
    double cum = missing;
    double ex = missing;
    double expected = missing;

    void applyTo(Event& event) const {
        event.cumPrice = cum;
        event.exPrice = ex;
        event.marketReturn = expected;
    }
};

/// One event's trading days, counted from its ex-date. The event and its set must outlive this.
class DaysAround {
public:
    /// The furthest day that an expected return, or a usual volume, looks at.
    static constexpr int fullReach = 91;

    /// `events` must have market data. `preferred` says whose version of a dividend counts where two vendors differ.
    DaysAround(const Event& event, const EventSet& events, VendorMatch preferred, int reach, ExpectedReturn expected);

    /// Missing on a day with no trade. A corrected price counts for its day.
    [[nodiscard]] double close(int day) const { return at(day).close; }
    /// 0 on a day with no trade; missing beyond the firm's prices.
    [[nodiscard]] double volume(int day) const { return at(day).volume; }

    /// The return of one day, with the event's cash dividend, less what was expected. Missing if it has no trade at
    /// either end, or another ex-date or a capital change.
    [[nodiscard]] double excessReturn(int day) const;

    /// The event with that window's prices and expected return. Absent if it lacks one of those, or the window holds
    /// another ex-date or a capital change, or a step from a corrected price to the day beyond it.
    [[nodiscard]] std::optional<Event> over(PriceWindow window) const;
    /// The prices that `over` gives the event.
    [[nodiscard]] std::optional<WindowPrices> pricesOver(PriceWindow window) const;
    /// Missing if there are too few returns to fit it on.
    [[nodiscard]] double expectedOver(PriceWindow window) const;

    /// The daily SD of raw returns on days 31 to 90 either side, where a return over s days counts once and expects s
    /// times the mean. Missing with under ten.
    [[nodiscard]] double rawVolatility() const;

private:
    struct TradingDay {
        double close = missing;
        double volume = missing;
        double level = missing;
        bool disturbed = false;
    };

    [[nodiscard]] const TradingDay& at(int day) const;
    [[nodiscard]] TradingDay* place(std::optional<Day> day);
    void readPrices(const Market& market);
    void useOwnFigures(const EventSet& events);
    void markDisturbances(const EventSet& events, VendorMatch preferred);
    void fitExpectation();
    [[nodiscard]] double ownReturn(int day) const;

    const Event* event_;
    ExpectedReturn expected_;
    int reach_;
    Day exDay_ = 0;
    std::vector<TradingDay> days_;
    double alpha_ = missing;
    double beta_ = 0;
};

}  // namespace gw
