#include "base/text.h"
#include "checks/check.h"
#include "table/numbers.h"

#include <cmath>

namespace gw {
namespace {

/// No run of nines below this is taken for a code.
constexpr double leastCode = 900;

/// No price or level is negative. A run of nines may be real, unless it is far from the value beside it.
bool isCodeBeside(double value, double neighbour) {
    return value < 0 || (value > leastCode && isMissingCode(value) &&
                         (!(value < 1.5 * neighbour && neighbour < 1.5 * value) || value == neighbour));
}

/// Calls `visit` with each date and value of one column of a series that is a code.
template <class Series, class Member, class Visit>
void forEachCode(Series& series, Member member, const Visit& visit) {
    double before = series.size() > 1 ? series[1].*member : missing;
    for (auto&& entry : series) {
        if (isCodeBeside(entry.*member, before))
            visit(entry.date, entry.*member);
        else
            before = entry.*member;
    }
}

template <class Series, class Visit>
void forEachPriceCode(Series& series, const Visit& visit) {
    forEachCode(series, &DailyPrice::close, visit);
    for (auto&& price : series)
        if (price.volume < 0)
            visit(price.date, price.volume);
}

template <class Tables, class Visit>
void forEachIndexCode(Tables& market, const Visit& visit) {
    forEachCode(market.index, &DatedValue::value, visit);
    for (auto& level : market.voidLevels)
        if (level.value < 0)
            visit(level.date, level.value);
}

/// Visits each code for a missing value in the columns that came with an event's own row.
template <class Row, class Visit>
void forEachEventCode(Row& event, bool measured, const Visit& visit) {
    for (auto* value : {&event.dividend, &event.frankingPct})
        if (isMissingCode(*value) && (*value < 0 || *value > leastCode))
            visit(*value);
    if (measured)
        return;
    const std::array prices{isCodeBeside(event.cumPrice, event.exPrice), isCodeBeside(event.exPrice, event.cumPrice)};
    if (prices[0])
        visit(event.cumPrice);
    if (prices[1])
        visit(event.exPrice);
    for (auto* value : {&event.marketReturn, &event.volatility, &event.cumExcessReturn})
        if (isMissingCode(*value))
            visit(*value);
    for (auto* value : {&event.cumVolume, &event.exVolume, &event.marketCap, &event.indexMarketCap})
        if (*value < 0)
            visit(*value);
}

CheckOutcome findMissingCodes(const CheckedData& data) {
    CheckOutcome outcome;
    const auto noting = [&](const QString& name) {
        return [&outcome, name](QDate date, double value) {
            outcome.add(name + u' ' + exactText(date), exactNumber(value));
        };
    };
    if (data.market != nullptr) {
        for (const QString& ticker : namesOf(data.market->data.prices))
            if (const PriceSeries& prices = seriesOf(data.market->data.prices, ticker); !prices.isWithin(leastCode))
                forEachPriceCode(prices, noting(ticker));
        forEachIndexCode(data.market->data, noting("index"));
    }
    for (const Event& event : data.events.events())
        forEachEventCode(event, data.market != nullptr, [&](double value) { outcome.add(event, exactNumber(value)); });
    if (outcome.count == 0)
        return {.message = Text::tr("No value looks like a code.")};
    outcome.say(
        Level::Warning,
        Text::tr("Values such as %1, which no market gives: %2 (%3). Research files use them to mean \"missing\".")
            .arg(outcome.rows.front().detail, formatCount(outcome.count), outcome.examples()));
    outcome.remedy = Text::tr("Treat those values as missing.");
    return outcome;
}

void remedyMissingCodes(const CheckedData& data, RemediedData& remedied) {
    const auto forget = [](QDate, double& value) { value = missing; };
    for (PriceSeries& series : remedied.market.prices)
        series.edit([&](std::vector<DailyPrice>& prices) { forEachPriceCode(prices, forget); });
    forEachIndexCode(remedied.market, forget);
    for (std::vector<DatedValue>* levels : {&remedied.market.index, &remedied.market.voidLevels})
        std::erase_if(*levels, [](const DatedValue& level) { return std::isnan(level.value); });
    for (Event& event : remedied.events) {
        forEachEventCode(event, data.market != nullptr, [](double& value) { value = missing; });
        event.declared = std::isnan(event.dividend) && isMissingCode(event.declared) ? missing : event.declared;
    }
}

}  // namespace

DataCheck missingCodesCheck() {
    return {"missing_codes", Text::tr("Codes for missing values"),
            Text::tr("−99.99, −999, 99999 and the like, where there should be a price or a level."), findMissingCodes,
            remedyMissingCodes};
}

}  // namespace gw
