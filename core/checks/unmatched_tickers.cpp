#include "base/text.h"
#include "checks/check.h"
#include "table/tickers.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace gw {
namespace {

enum class Unmatched : std::uint8_t { Spelling, NoTicker, OutsideIndex, NoTradingDay, NoPricesThen };

/// The ticker under which the prices have this one, if it is only dressed differently.
QString plainSpelling(const QString& ticker, const MarketData& market) {
    for (const QString& spelling : plainerTickers(ticker))
        if (market.prices.contains(spelling))
            return spelling;
    return {};
}

/// Tickers of the prices that have no dividends, by each plainer spelling and by their own.
std::map<QString, QString> orphansOf(const CheckedData& data) {
    std::map<QString, QString> orphans;
    for (const QString& ticker : namesOf(data.market->data.prices))
        if (data.events.ofFirm(ticker).empty())
            for (const QString& spelling : plainerTickers(ticker) + QStringList{ticker})
                orphans.emplace(spelling, ticker);
    return orphans;
}

QString respelt(const QString& ticker, const MarketData& market, const std::map<QString, QString>& orphans) {
    if (market.prices.contains(ticker))
        return {};
    return orphans.contains(ticker) ? orphans.at(ticker) : plainSpelling(ticker, market);
}

std::pair<Unmatched, QString> causeOf(const Event& event, const Market& market,
                                      const std::map<QString, QString>& orphans) {
    const Calendar& calendar = market.calendar;
    if (const QString spelling = respelt(event.ticker, market.data, orphans); !spelling.isEmpty())
        return {Unmatched::Spelling, Text::tr("The prices call it %1.").arg(spelling)};
    if (!market.data.prices.contains(event.ticker))
        return {Unmatched::NoTicker, Text::tr("The prices have no such ticker.")};
    if (calendar.size() == 0 || event.exDate <= calendar.date(0) || event.exDate > calendar.date(calendar.size() - 1))
        return {Unmatched::OutsideIndex, Text::tr("The index does not reach its ex-date.")};
    if (!calendar.find(event.exDate))
        return {Unmatched::NoTradingDay, Text::tr("Its ex-date is not a trading day.")};
    return {Unmatched::NoPricesThen, Text::tr("Its ticker has no prices then.")};
}

CheckOutcome findUnmatchedTickers(const CheckedData& data) {
    if (data.market == nullptr)
        return lacksMarketData();
    const std::map<QString, QString> orphans = orphansOf(data);
    QStringList spare;
    for (const auto& [spelling, ticker] : orphans)
        spare.append(ticker);
    std::map<QString, QString> nearSpellings;
    std::map<Unmatched, std::size_t> counts;
    std::map<QString, std::pair<int, int>> halves;  // ordinary shares' dividends without prices, and all of them
    CheckOutcome outcome;
    for (const Event* event : data.byDate) {
        const bool unpriced = std::isnan(event->exPrice);
        // Lists of dividends take in hybrids and notes, which lists of prices often leave out.
        if (event->securityType <= SecurityType::Ordinary && event->source != VendorMatch::SecondOnly) {
            halves[halfYearOf(event->exDate)].first += unpriced ? 1 : 0;
            ++halves[halfYearOf(event->exDate)].second;
        }
        if (!unpriced)
            continue;
        auto [cause, detail] = causeOf(*event, *data.market, orphans);
        if (cause == Unmatched::NoTicker && !spare.isEmpty() && outcome.count < CheckOutcome::mostRows) {
            const auto [entry, fresh] = nearSpellings.try_emplace(event->ticker);
            entry->second = fresh ? nearest(event->ticker, spare) : entry->second;
            detail += u' ' + Text::tr("The nearest that has prices and no dividends is %1.").arg(entry->second);
        }
        ++counts[cause];
        outcome.add(*event, detail);
    }
    if (outcome.count == 0)
        return {.message = Text::tr("Every dividend has prices.")};
    const std::map<Unmatched, QString> names{{Unmatched::Spelling, Text::tr("ticker spelt differently")},
                                             {Unmatched::NoTicker, Text::tr("ticker not in the prices")},
                                             {Unmatched::OutsideIndex, Text::tr("beyond the index's dates")},
                                             {Unmatched::NoTradingDay, Text::tr("not a trading day")},
                                             {Unmatched::NoPricesThen, Text::tr("no prices then")}};
    QStringList causes;
    for (const auto& [cause, count] : counts)
        causes.append(names.at(cause) + u' ' + formatCount(count));
    outcome.say(Level::Note, Text::tr("Dividends with no prices, which no sample can use: %1 of %2 (%3).")
                                 .arg(formatCount(outcome.count), formatCount(data.byDate.size()), causes.join("; ")));
    if (counts.contains(Unmatched::Spelling)) {
        outcome.say(Level::Warning, Text::tr("The dividends and the prices write some tickers differently."));
        outcome.remedy = Text::tr("Spell those tickers as the prices do.");
    }
    if (counts[Unmatched::NoTradingDay] >= 3 && 100 * counts[Unmatched::NoTradingDay] > data.byDate.size())
        outcome.say(Level::Warning, Text::tr("So many ex-dates on holidays suggest that others are misdated too."));
    if (std::ranges::any_of(halves, [](const auto& half) {
            return half.second.first >= 5 && 10 * half.second.first > 3 * half.second.second;
        }))
        outcome.say(Level::Warning, Text::tr("In some half-year that is over 30% of ordinary shares' dividends. The "
                                             "prices or the index may be cut short, or firms renamed."));
    return outcome;
}

void remedyUnmatchedTickers(const CheckedData& data, RemediedData& remedied) {
    const std::map<QString, QString> orphans = orphansOf(data);
    for (Event& event : remedied.events)
        if (const QString spelling = respelt(event.ticker, remedied.market, orphans); !spelling.isEmpty())
            event.ticker = spelling;
}

QString lacksExDates(const CheckedData& data) {
    return data.byDate.empty() ? Text::tr("It needs an event with an ex-date.") : QString();
}

}  // namespace

DataCheck unmatchedTickersCheck() {
    return {.id = "unmatched_tickers",
            .title = Text::tr("Dividends with no prices"),
            .help = Text::tr("Why each such dividend found none, and the nearest spelling of its ticker."),
            .run = findUnmatchedTickers,
            .applyRemedy = remedyUnmatchedTickers,
            .restsOnDates = true,
            .lacks = lacksExDates};
}

}  // namespace gw
