#include "base/text.h"
#include "checks/spread.h"
#include "events/column_keys.h"
#include "stats/descriptive.h"
#include "table/limits.h"
#include "table/numbers.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

using EventValue = std::function<double(const Event&)>;
using EventTest = std::function<bool(const Event&)>;

/// One way in which a column's scale goes wrong.
struct ScaleFault {
    QString sentence;  ///< with the events concerned in %1
    QString column;
    EventValue value;  ///< missing where it says nothing
    EventTest suspect;
    EventTest certain;  ///< even if it is the only one
    QString remedy;
    EventTest likely;  ///< once it is surrounded by suspects
    std::function<void(Event&)> rescale;
};

std::function<void(Event&)> moving(double Event::* column, int places) {
    return [=](Event& event) { event.*column = timesPowerOfTen(event.*column, places); };
}

/// Each firm's median share of the index's market cap.
std::vector<double> usualSizes(const EventSet& events) {
    std::vector<std::vector<double>> sizes(events.events().empty() ? 0 : events.events().back().firm + 1);
    for (const Event& event : events.events())
        if (const double size = event.marketCap / event.indexMarketCap; size > 0)
            sizes[event.firm].push_back(size);
    std::vector<double> medians(sizes.size());
    std::ranges::transform(sizes, medians.begin(), [](std::vector<double>& own) {
        return own.empty() ? missing : stats::quantile(std::move(own), 0.5);
    });
    return medians;
}

/// A real payment takes the price down with it: on the ex-date or, if that is misdated, on a day nearby.
bool showsInPrice(const Event& event, const Market* market) {
    if (event.exPrice > 0 && event.cumPrice - event.exPrice > 0.25 * event.dividend)
        return true;
    if (market == nullptr)
        return false;
    const PriceSeries& prices = seriesOf(market->data.prices, event.ticker);
    const auto from = [&](int days) {
        return std::ranges::lower_bound(prices, event.exDate.addDays(days), std::less(), &DailyPrice::date);
    };
    const auto falls = [&](const DailyPrice& a, const DailyPrice& b) {
        return b.close > 0 && a.close - b.close > 0.6 * event.dividend;
    };
    return std::adjacent_find(from(-9), from(9), falls) != from(9);
}

std::vector<ScaleFault> scaleFaultsOf(const CheckedData& data) {
    const auto positive = [](double value) { return value > 0 ? value : missing; };
    const EventValue yield = [=](const Event& e) { return e.cumPrice > 0 ? positive(e.yield()) : missing; };
    const auto unpaid = [market = data.market](const Event& e, double least) {
        return e.yield() > least && !showsInPrice(e, market);
    };
    const EventTest always = [](const Event&) { return true; };
    std::vector<ScaleFault> faults{
        {Text::tr("The yield is over 25%, with no such fall in price, for %1. The dividends may be in cents."),
         column::yieldPct, yield, [=](const Event& e) { return unpaid(e, 0.25); },
         [=](const Event& e) { return unpaid(e, 0.5) && e.cumPrice >= 0.5 && !(e.exVolume <= 0 || e.cumVolume <= 0); },
         Text::tr("Divide those dividends by 100."), [=](const Event& e) { return unpaid(e, 0.1); },
         [](Event& e) { scaleDividend(e, 0.01); }},
        {Text::tr(
             "The yield is under 0.05% for %1. The prices may be in cents, or the dividends divided by 100 twice."),
         column::yieldPct, yield, [](const Event& e) { return e.yield() < 0.0005; }},
        {Text::tr("Franking is 1% or less for %1. It may be a fraction."),
         column::frankingPct,
         [=](const Event& e) { return positive(e.frankingPct); },
         // Funds do frank odd fractions of a per cent.
         [](const Event& e) { return e.frankingPct <= 1 && std::abs(std::remainder(e.frankingPct, 0.05)) < 1e-9; },
         {},
         Text::tr("Multiply that franking by 100."),
         [](const Event& e) { return e.frankingPct <= 1; },
         moving(&Event::frankingPct, 2)},
        {Text::tr("Franking is over 100% for %1, which the rules remove."), column::frankingPct,
         [=](const Event& e) { return positive(e.frankingPct); }, [](const Event& e) { return e.frankingPct > 100; }},
        {Text::tr("A franked dividend's tax rate is outside 20% to 50% for %1, which misstates its credit."),
         column::taxRate, [](const Event& e) { return e.frankingPct > 0 ? e.taxRate : missing; },
         [](const Event& e) { return e.taxRate < 0.2 || e.taxRate > 0.5; }, always},
        {Text::tr("The market cap is out of all proportion to the index's, or to the firm's own at other times, for "
                  "%1. The two may be in different units, which spoils the size rule."),
         column::marketCap, [=](const Event& e) { return positive(e.marketCap / e.indexMarketCap); },
         [usual = usualSizes(data.events)](const Event& e) {
             const double size = e.marketCap / e.indexMarketCap;
             return size > 0.5 || size < 3e-7 || size > 200 * usual[e.firm] || 200 * size < usual[e.firm];
         }}};
    if (data.market != nullptr)  // the rest are then our own work
        return faults;
    faults.insert(
        faults.end(),
        {{Text::tr("The market's return is beyond 15% for %1. It may be in per cent, or be one plus the return."),
          column::marketReturn, &Event::marketReturn,
          [&data](const Event& e) { return std::abs(e.marketReturn) > (isCrashOf1987(e.exDate, data) ? 0.3 : 0.15); },
          [](const Event& e) { return std::abs(e.marketReturn) > 0.3; }},
         {Text::tr("The cum day's excess return is beyond 40% for %1. It may be in per cent."), column::cumExcessReturn,
          &Event::cumExcessReturn, [](const Event& e) { return std::abs(e.cumExcessReturn) > 0.4; }},
         {Text::tr("Volatility is over 12% a day for %1. It may be annual, or in per cent; the weights and the "
                   "announcement rule expect a daily fraction."),
          column::volatility, [=](const Event& e) { return positive(e.volatility); },
          [](const Event& e) { return e.volatility > 0.12; }},
         {Text::tr("Volatility is under 0.1% a day for %1. It may be a variance."), column::volatility,
          [=](const Event& e) { return positive(e.volatility); },
          [](const Event& e) { return e.volatility < 0.001; }}});
    return faults;
}

Spread spreadOf(const ScaleFault& fault, const CheckedData& data) {
    return {data, [&](const Event& event) {
                return std::isnan(fault.value(event)) ? std::nullopt : std::optional(fault.suspect(event));
            }};
}

bool isSerious(const ScaleFault& fault, const Spread& spread) {
    return spread.isSystematic() ||
           (fault.certain && std::ranges::any_of(spread.suspects(), [&](const Event* e) { return fault.certain(*e); }));
}

CheckOutcome findUnits(const CheckedData& data) {
    CheckOutcome outcome;
    CheckOutcome oddities;
    for (const ScaleFault& fault : scaleFaultsOf(data)) {
        const Spread spread = spreadOf(fault, data);
        const bool serious = isSerious(fault, spread);
        const Field& field = *findField(fault.column);
        for (const Event* event : spread.suspects())
            (serious ? outcome : oddities)
                .add(*event, Text::tr("%1: %2").arg(field.label, displayText(field.get(*event), field.decimals)));
        if (serious) {
            outcome.say(Level::Warning, fault.sentence.arg(spread.text()));
            outcome.remedy = (outcome.remedy + u' ' + fault.remedy).trimmed();
        }
    }
    if (oddities.count > 0)
        oddities.say(Level::Note, Text::tr("Values on an unlikely scale: %1 (%2). They are few and scattered, so no "
                                           "change of units explains them.")
                                      .arg(formatCount(oddities.count), oddities.examples()));
    else
        oddities.message = Text::tr("Every value is on a plausible scale.");
    return outcome.count > 0 ? outcome : oddities;
}

void remedyUnits(const CheckedData& data, RemediedData& remedied) {
    for (const ScaleFault& fault : scaleFaultsOf(data)) {
        const Spread spread = spreadOf(fault, data);
        for (const Event* event :
             fault.rescale&& isSerious(fault, spread) ? data.byDate : std::vector<const Event*>()) {
            const bool alone = fault.certain ? fault.certain(*event) : fault.suspect(*event) && !spread.hasPattern();
            if (!std::isnan(fault.value(*event)) && (spread.surrounds(*event) ? fault.likely(*event) : alone))
                fault.rescale(remedied.events[event->serial]);
        }
    }
}

}  // namespace

DataCheck unitsCheck() {
    return {
        .id = "units",
        .title = Text::tr("Units"),
        .help = Text::tr(
            "Yields, franking, returns, volatilities or caps on an implausible scale, in all of the data or in part."),
        .run = findUnits,
        .applyRemedy = remedyUnits,
        .lacks = lacksPayouts};
}

}  // namespace gw
