#include "base/text.h"
#include "checks/check.h"
#include "events/column_keys.h"
#include "market/firm_prices.h"
#include "stats/descriptive.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

/// The mean return on each day of up to 150 shares; missing on a day with none.
std::vector<double> meanReturns(const Market& market) {
    const QStringList tickers = namesOf(market.data.prices);
    std::vector<double> sums(market.calendar.size());
    std::vector<double> counts(sums.size());
    for (qsizetype i = 0; i < tickers.size(); i += (tickers.size() / 150) + 1) {
        const FirmPrices prices(market, tickers[i]);
        for (Day day = 1; day < market.calendar.size(); ++day) {
            if (const double change = (prices.tradedClose(day) / prices.tradedClose(day - 1)) - 1;
                std::abs(change) < 0.15) {
                sums[day] += change;
                ++counts[day];
            }
        }
    }
    std::ranges::transform(sums, counts, sums.begin(),
                           [](double sum, double count) { return count > 0 ? sum / count : missing; });
    return sums;
}

/// The correlation of shares' returns with the index's `lag` days later, and how many days it rests on.
std::pair<double, double> correlationAt(const std::vector<double>& shares, const Calendar& calendar, Day first, Day end,
                                        int lag) {
    std::vector<double> own;
    std::vector<double> index;
    for (Day day = std::max<Day>(first, 1); day < std::min(end, calendar.size() - 1); ++day) {
        if (std::isfinite(shares[day] + calendar.marketReturn(day + lag))) {
            own.push_back(shares[day]);
            index.push_back(calendar.marketReturn(day + lag));
        }
    }
    return {own.size() < 40 ? missing : stats::correlation(own, index).value_or(missing), own.size()};
}

CheckOutcome alignDailyReturns(const Market& market) {
    const Calendar& calendar = market.calendar;
    const std::vector<double> shares = meanReturns(market);
    const double whole = correlationAt(shares, calendar, 0, calendar.size(), 0).first;
    if (std::isnan(whole))
        return CheckOutcome::skipped(Text::tr("It needs 40 days on which the index moves and shares have prices."));
    CheckOutcome outcome{
        .message =
            Text::tr("Shares' daily returns have a correlation of %1 with the index's.").arg(formatNumber(whole, 2))};
    for (Day first = 0, end = 0; first < calendar.size(); first = end) {
        const QDate start = calendar.date(first);
        end = calendar.onOrAfter(QDate(start.year(), start.month() <= 6 ? 1 : 7, 1).addMonths(6));
        const auto [same, days] = correlationAt(shares, calendar, first, end, 0);
        for (const int lag : {-1, 1})
            if (const double other = correlationAt(shares, calendar, first, end, lag).first;
                other > same && other * std::sqrt(days) > 4.5)
                outcome.add(halfYearOf(start), lag > 0 ? Text::tr("Shares move with the next day's index.")
                                                       : Text::tr("Shares move with the previous day's index."));
    }
    if (outcome.count > 0)
        outcome.say(Level::Warning,
                    Text::tr("Half-years in which they move more with another day's index: %1 (%2). The index or the "
                             "prices may be a day out, or the index may be another market's.")
                        .arg(formatCount(outcome.count), outcome.examples()));
    return outcome;
}

CheckOutcome alignEventReturns(const CheckedData& data) {
    std::vector<double> shares;
    std::vector<double> index;
    for (const Payout& payout : data.payouts) {
        const Event& event = *payout.event;
        if (const double change = ((event.exPrice + payout.paid) / event.cumPrice) - 1;
            std::abs(change) < 0.15 && std::abs(event.marketReturn) < 0.15) {
            shares.push_back(change);
            index.push_back(event.marketReturn);
        }
    }
    const std::optional<double> correlation = shares.size() < 40 ? std::nullopt : stats::correlation(shares, index);
    if (!correlation)
        return CheckOutcome::skipped(Text::tr("It needs 40 events with varying market returns."));
    const double ratio = stats::standardDeviation(shares) / stats::standardDeviation(index);
    const double slope = *correlation * ratio;
    const double error = ratio / std::sqrt(static_cast<double>(shares.size()));
    CheckOutcome outcome{
        .message =
            Text::tr("On their ex-dates, shares move %1 times as far as the market.").arg(formatNumber(slope, 2))};
    if ((slope < 0.25 && slope + (3.5 * error) < 0.6) || slope - (3.5 * error) > 3) {
        outcome.add(column::marketReturn, outcome.message);
        outcome.say(Level::Warning, Text::tr("From a half to 1 is usual. The market's return may be another day's, "
                                             "have the wrong sign, or be in other units."));
    }
    return outcome;
}

}  // namespace

DataCheck indexAlignmentCheck() {
    return {"index_alignment",
            Text::tr("The index against the prices"),
            Text::tr("Whether shares move with the same day's index."),
            [](const CheckedData& data) {
                return data.market != nullptr ? alignDailyReturns(*data.market) : alignEventReturns(data);
            },
            nullptr,
            true};
}

}  // namespace gw
