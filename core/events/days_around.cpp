#include "events/days_around.h"

#include "events/firm_day.h"
#include "stats/descriptive.h"

#include <algorithm>
#include <cmath>

namespace gw {

DaysAround::DaysAround(const Event& event, const EventSet& events, VendorMatch preferred, int reach,
                       ExpectedReturn expected)
    : event_(&event), expected_(expected), reach_(expected == ExpectedReturn::Index ? reach : fullReach),
      days_((2 * reach_) + 1) {
    const std::optional<Day> found = events.market()->calendar.find(event.exDate);
    if (!found)
        return;
    exDay_ = *found;
    readPrices(*events.market());
    useOwnFigures(events);
    markDisturbances(events, preferred);
    if (expected != ExpectedReturn::Index)
        fitExpectation();
}

const DaysAround::TradingDay& DaysAround::at(int day) const {
    static const TradingDay unknown;
    return std::abs(day) <= reach_ ? days_[day + reach_] : unknown;
}

DaysAround::TradingDay* DaysAround::place(std::optional<Day> day) {
    return day && std::abs(*day - exDay_) <= reach_ ? &days_[*day - exDay_ + reach_] : nullptr;
}

void DaysAround::readPrices(const Market& market) {
    const Calendar& calendar = market.calendar;
    const PriceSeries& prices = seriesOf(market.data.prices, event_->ticker);
    if (prices.empty())
        return;
    const Day first = std::max<Day>(0, exDay_ - reach_);
    const Day last = std::min(calendar.size() - 1, exDay_ + reach_);
    const QDate listed = prices[0].date;
    const QDate delisted = prices[prices.size() - 1].date;
    for (Day day = first; day <= last; ++day)
        *place(day) = {.volume = market.data.hasVolume && calendar.date(day) >= listed && calendar.date(day) <= delisted
                                     ? 0
                                     : missing,
                       .level = calendar.level(day)};
    for (auto row = std::ranges::lower_bound(prices, calendar.date(first), std::less(), &DailyPrice::date);
         row != prices.end(); ++row) {
        const DailyPrice price = *row;
        if (price.date > calendar.date(last))
            break;
        if (TradingDay* day = place(calendar.find(price.date));
            day != nullptr && price.close > 0 && (price.volume > 0 || !market.data.hasVolume)) {
            day->close = price.close;
            day->volume = price.volume;
        }
    }
}

/// The event's own figures are the market's, unless the user has corrected them.
void DaysAround::useOwnFigures(const EventSet& events) {
    if (std::isnan(at(0).level))
        return;
    const Calendar& calendar = events.market()->calendar;
    for (const auto& [day, close, volume] :
         {std::tuple(-1, event_->cumPrice, event_->cumVolume), {0, event_->exPrice, event_->exVolume}}) {
        TradingDay& own = *place(exDay_ + day);
        // A correction may undo a split that the days beyond it still show, so no return is measured from it to them.
        if (TradingDay* step = place(exDay_ + (day == 0 ? 1 : -1)); step != nullptr && own.close > 0 &&
                                                                    close != own.close && events.uncorrected() &&
                                                                    !events.layout().legacy.joinsCorrectedPrices)
            step->disturbed = true;
        if (volume > 0 || own.close > 0)
            own.close = volume <= 0 ? missing : close;
    }
    const Day last = std::min(calendar.size() - 1, exDay_ + reach_);
    if (const double correction = (1 + event_->marketReturn) / (1 + calendar.marketReturn(exDay_)); correction > 0)
        for (Day day = exDay_; day <= last; ++day)
            place(day)->level *= correction;
}

void DaysAround::markDisturbances(const EventSet& events, VendorMatch preferred) {
    const Market& market = *events.market();
    const std::span<const Event> firm = events.ofFirm(event_->ticker);
    const auto mark = [&](std::optional<Day> day) {
        if (TradingDay* found = place(day))
            found->disturbed = true;
    };
    for (const Event& other : firm)
        if (const std::optional<Day> day = market.calendar.find(other.exDate);
            day != exDay_ && place(day) != nullptr &&
            !(other.source > VendorMatch::Matched && other.source != preferred &&
              isRivalVersion(other, firm, preferred)))
            mark(day);
    for (const Day day : market.calendar.daysOf(market.data.capitalChanges, event_->ticker))
        mark(day);
    // Away from an ex-date, adjusted closes part from the others only at a capital change.
    const std::vector<DatedValue>& adjusted = seriesOf(market.data.adjustedCloses, event_->ticker);
    double before = missing;
    for (int day = -reach_; day <= reach_ && !adjusted.empty(); ++day) {
        before = day == 0 ? missing : before;
        if (const double factor =
                close(day) > 0 ? lastKnown(adjusted, market.calendar.date(exDay_ + day), 0) / close(day) : missing;
            factor > 0)
            if (std::abs((factor / std::exchange(before, factor)) - 1) > 0.005)
                mark(exDay_ + day);
    }
}

double DaysAround::ownReturn(int day) const {
    return at(day).disturbed ? missing : ((close(day) + (day == 0 ? event_->dividend : 0)) / close(day - 1)) - 1;
}

void DaysAround::fitExpectation() {
    const bool slope = expected_ == ExpectedReturn::Beta;
    const auto [nearest, furthest, needed] = slope ? std::tuple(31, 90, 60) : std::tuple(2, 25, 20);
    std::vector<double> own;
    std::vector<double> index;
    for (int day = -furthest; day <= furthest; ++day) {
        if (std::abs(day) >= nearest && !std::isnan(ownReturn(day))) {
            own.push_back(ownReturn(day));
            index.push_back((at(day).level / at(day - 1).level) - 1);
        }
    }
    if (std::ssize(own) < needed)
        return;
    if (slope)
        beta_ = stats::correlation(own, index).value_or(0) * stats::standardDeviation(own) /
                stats::standardDeviation(index);
    alpha_ = stats::mean(own) - (beta_ * stats::mean(index));
}

double DaysAround::expectedOver(PriceWindow window) const {
    if (expected_ == ExpectedReturn::Index)
        return (at(window.to).level / at(window.from).level) - 1;
    double growth = 1;
    for (int day = window.from + 1; day <= window.to; ++day)
        growth *= 1 + alpha_ + (beta_ * ((at(day).level / at(day - 1).level) - 1));
    return growth - 1;
}

double DaysAround::excessReturn(int day) const {
    return ownReturn(day) - expectedOver({day - 1, day});
}

std::optional<WindowPrices> DaysAround::pricesOver(PriceWindow window) const {
    const double expected = expectedOver(window);
    if (std::isnan(close(window.from) + close(window.to) + expected))
        return std::nullopt;
    for (int day = window.from + 1; day <= window.to; ++day)
        if (at(day).disturbed)
            return std::nullopt;
    return WindowPrices{close(window.from), close(window.to), expected};
}

std::optional<Event> DaysAround::over(PriceWindow window) const {
    const std::optional<WindowPrices> prices = pricesOver(window);
    if (!prices)
        return std::nullopt;
    Event event = *event_;
    prices->applyTo(event);
    return event;
}

double DaysAround::rawVolatility() const {
    std::vector<std::pair<double, double>> returns;  // and the days that each spans
    for (const int first : {-90, 31}) {
        int last = first - 1;
        for (int day = first; day < first + 60; ++day) {
            // Nothing is measured across another ex-date or a capital change.
            if (!at(day).disturbed && close(day) > 0 && close(last) > 0)
                returns.emplace_back((close(day) / close(last)) - 1, day - last);
            last = at(day).disturbed || close(day) > 0 ? day : last;
        }
    }
    if (returns.size() < 10)
        return missing;
    double total = 0;
    double days = 0;
    for (const auto& [value, span] : returns) {
        total += value;
        days += span;
    }
    double squares = 0;
    for (const auto& [value, span] : returns)
        squares += std::pow(value - (span * total / days), 2);
    return std::sqrt(squares / (days - 1));
}

}  // namespace gw
