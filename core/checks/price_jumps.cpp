#include "base/parallel.h"
#include "base/text.h"
#include "checks/check.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace gw {
namespace {

/// Beyond a factor of 1.8 either way. Shares under 50 cents do that unaided.
bool isJump(double from, double to) {
    return std::max(from, to) > 1.8 * std::min(from, to) && std::max(from, to) >= 0.5;
}

struct Jump {
    QString ticker;
    std::size_t row = 0;
    DailyPrice price;
    double from = 0;
    bool undone = false;  ///< the next close is back where it was

    [[nodiscard]] bool isCents() const {
        return !undone && std::abs(std::log(std::max(price.close / from, from / price.close) / 100)) < 0.15;
    }
};

bool isExplained(const Jump& jump, QDate before, const CheckedData& data) {
    double paid = 0;
    for (const Event& event : data.events.ofFirm(jump.ticker))
        paid += event.exDate > before && event.exDate <= jump.price.date && event.dividend > 0 ? event.dividend : 0;
    const auto near = [&](QDate date) { return date >= before.addDays(-7) && date <= jump.price.date.addDays(7); };
    const std::optional<ByName<QDate>>& changes = data.market->data.capitalChanges;
    return before.daysTo(jump.price.date) > 14 ||
           (isCrashOf1987(jump.price.date, data) && jump.price.close < jump.from && !jump.isCents()) ||
           !isJump(jump.from, jump.price.close + paid) ||
           (changes && std::ranges::any_of(seriesOf(*changes, jump.ticker), near));
}

std::vector<Jump> jumpsOf(const QString& ticker, const CheckedData& data) {
    std::vector<Jump> jumps;
    const PriceSeries& prices = seriesOf(data.market->data.prices, ticker);
    std::size_t last = 0;  // the row of the close before
    double before = missing;

    for (std::size_t row = 0, rows = prices.size(); row < rows; ++row) {
        const double close = prices[row].close;
        if (close > 0 && before > 0 && isJump(before, close)) {
            const Jump jump{ticker, row, prices[row], before,
                            row + 1 < rows && std::abs(std::log(prices[row + 1].close / before)) < 0.2};
            if (!isExplained(jump, prices[last].date, data) && !data.events.ofFirm(ticker).empty())
                jumps.push_back(jump);
            if (jump.undone)
                continue;
        }
        if (close > 0) {
            before = close;
            last = row;
        }
    }
    return jumps;
}

std::vector<Jump> jumpsOf(const CheckedData& data) {
    const QStringList tickers = namesOf(data.market->data.prices);
    std::vector<std::vector<Jump>> found(tickers.size());
    parallelFor(found.size(), {}, [&](std::size_t i) { found[i] = jumpsOf(tickers[static_cast<qsizetype>(i)], data); });
    std::vector<Jump> jumps;
    for (const std::vector<Jump>& own : found)
        jumps.insert(jumps.end(), own.begin(), own.end());
    return jumps;
}

void findSeriesJumps(CheckOutcome& outcome, const CheckedData& data) {
    const Calendar& calendar = data.market->calendar;
    std::size_t first = outcome.count;
    for (Day day = 1; day < calendar.size(); ++day)
        if (const double move = calendar.marketReturn(day);
            std::abs(move) > 0.11 && !(isCrashOf1987(calendar.date(day), data) && move < 0 && move > -0.3))
            outcome.add(
                "index " + exactText(calendar.date(day)),
                Text::tr("From %1 to %2.").arg(exactNumber(calendar.level(day - 1)), exactNumber(calendar.level(day))));
    if (outcome.count > first)
        outcome.say(Level::Warning, Text::tr("Days on which the index moves by more than 11%: %1 (%2). It may have "
                                             "been rebased, spliced or mistyped.")
                                        .arg(formatCount(outcome.count - first), outcome.examples(first)));
    first = outcome.count;
    const std::vector<Jump> jumps = jumpsOf(data);
    std::set<QString> firms;
    for (const Jump& jump : jumps) {
        firms.insert(jump.ticker);
        outcome.add(jump.ticker + u' ' + exactText(jump.price.date),
                    (jump.undone ? Text::tr("From %1 to %2, and back.") : Text::tr("From %1 to %2."))
                        .arg(exactNumber(jump.from), exactNumber(jump.price.close)));
    }
    if (jumps.empty())
        return;
    const bool cents = std::ranges::any_of(jumps, &Jump::isCents);
    outcome.say(cents || 100 * std::ssize(firms) > data.market->data.prices.size() ? Level::Warning : Level::Note,
                Text::tr("Closes that jump with no capital change: %1 (%2). Each may be an unlisted split or a slipped "
                         "decimal point, and inflates a year's volatilities.")
                    .arg(formatCount(jumps.size()), outcome.examples(first)));
    if (cents)
        outcome.say(Level::Warning,
                    Text::tr("A jump of a hundredfold suggests that the prices change between dollars and cents."));
    else
        outcome.remedy =
            Text::tr("Leave out the closes that jump and come back, and count the other jumps as capital changes.");
}

/// News, a very large payment or a very volatile share can account for such a move.
bool isInexplicable(const Event& event, double paid) {
    return isJump(event.cumPrice, event.exPrice + paid) && paid < 0.25 * event.cumPrice &&
           event.announcement <= Announcement::None &&
           !(std::abs(event.exPrice + paid - event.cumPrice) < 7 * event.volatility * event.cumPrice);
}

CheckOutcome findPriceJumps(const CheckedData& data) {
    CheckOutcome outcome;
    for (const Payout& payout : data.payouts)
        if (const Event& event = *payout.event; isInexplicable(event, payout.paid) &&
                                                !(isCrashOf1987(event.exDate, data) &&
                                                  event.exPrice > event.cumPrice / 3 && event.exPrice < event.cumPrice))
            outcome.add(event, Text::tr("From %1 to %2.").arg(exactNumber(event.cumPrice), exactNumber(event.exPrice)));
    if (outcome.count > 0)
        outcome.say(Level::Warning,
                    Text::tr("Events whose price nearly halves or doubles on the ex-date, with no capital change: %1 "
                             "(%2). One such split or bad price can decide a least-squares fit.")
                        .arg(formatCount(outcome.count), outcome.examples()));
    if (data.market != nullptr)
        findSeriesJumps(outcome, data);
    return outcome.count > 0 ? outcome : CheckOutcome{.message = Text::tr("No price jumps without a cause.")};
}

void remedyPriceJumps(const CheckedData& data, RemediedData& remedied) {
    ByName<QDate> changes = remedied.market.capitalChanges.value_or(ByName<QDate>());
    for (const Jump& jump : jumpsOf(data)) {
        std::vector<QDate>& dates = changes[jump.ticker];
        if (jump.undone)
            remedied.market.prices[jump.ticker].edit(
                [&](std::vector<DailyPrice>& prices) { prices[jump.row].close = missing; });
        else
            dates.insert(std::ranges::upper_bound(dates, jump.price.date, std::less()), jump.price.date);
    }
    changes.removeIf([](const auto& series) { return series.value().empty(); });
    if (!changes.isEmpty())
        remedied.market.capitalChanges = std::move(changes);
}

}  // namespace

DataCheck priceJumpsCheck() {
    return {.id = "price_jumps",
            .title = Text::tr("Price jumps"),
            .help = Text::tr("Unlisted splits, slipped decimal points, and an index that was rebased."),
            .run = findPriceJumps,
            .applyRemedy = remedyPriceJumps,
            .restsOnDates = true,
            .lacks = lacksPayouts};
}

}  // namespace gw
