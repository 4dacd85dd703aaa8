#include "base/text.h"
#include "checks/spread.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

/// Without volumes, the trade rule cannot remove an event whose close is an earlier day's.
CheckOutcome findUnseenGaps(const CheckedData& data) {
    CheckOutcome outcome;
    for (const Payout& payout : data.payouts) {
        const PriceSeries& prices = seriesOf(data.market->data.prices, payout.event->ticker);
        const auto has = [&](Day day) {
            const auto found =
                std::ranges::lower_bound(prices, data.market->calendar.date(day), std::less(), &DailyPrice::date);
            return found != prices.end() && found->date == data.market->calendar.date(day) && found->close > 0;
        };
        if (const Day ex = data.market->calendar.find(payout.event->exDate).value_or(0);
            ex > 0 && !(has(ex - 1) && has(ex)))
            outcome.add(*payout.event, Text::tr("It has no close on one of its two days."));
    }
    if (outcome.count > 0)
        outcome.say(Level::Warning, Text::tr("Events that take an earlier day's close: %1 (%2). The prices have no "
                                             "volumes, so no rule removes them.")
                                        .arg(formatCount(outcome.count), outcome.examples()));
    return outcome;
}

bool volumesVary(const CheckedData& data) {
    return std::ranges::any_of(data.payouts, [](const Payout& payout) {
        return std::abs(payout.event->cumVolume - payout.event->exVolume) > 0;
    });
}

bool repeats(const Event& event) {
    return event.cumPrice == event.exPrice && event.cumVolume == event.exVolume && event.exVolume > 0;
}

CheckOutcome findStalePrices(const CheckedData& data) {
    CheckOutcome outcome =
        data.market != nullptr && !data.market->data.hasVolume ? findUnseenGaps(data) : CheckOutcome();
    const bool volumes = volumesVary(data);
    // Real closes are often unchanged, but hardly ever with the same volume.
    const Spread stale(
        data,
        [&](const Event& event) {
            const bool traded = event.cumPrice > 0 && event.exPrice > 0 && event.dividend > 0 &&
                                !(event.cumVolume <= 0 || event.exVolume <= 0);
            return traded ? std::optional(volumes ? repeats(event) : event.cumPrice == event.exPrice) : std::nullopt;
        },
        volumes ? 0.005 : 0.25);
    if (!stale.isSystematic() || (!volumes && stale.suspects().size() * 4 < data.payouts.size()))
        return outcome.count > 0 ? outcome
                                 : CheckOutcome{.message = Text::tr("The ex-dates' closes are not carried forward.")};
    for (const Event* event : stale.suspects())
        outcome.add(*event, Text::tr("Both closes are %1.").arg(exactNumber(event->exPrice)));
    outcome.say(Level::Warning,
                (volumes ? Text::tr("The ex-date repeats the cum day's close and volume for %1. The vendor may fill "
                                    "days with no trades from the day before, so that they pass as traded.")
                         : Text::tr("The ex-date repeats the cum day's close for %1. The vendor may fill days with no "
                                    "trades from the day before."))
                    .arg(stale.text()));
    if (volumes)
        outcome.remedy = Text::tr("Count a day that repeats both close and volume as having no trades.");
    return outcome;
}

void remedyStalePrices(const CheckedData&, RemediedData& remedied) {
    for (Event& event : remedied.events)
        event.exVolume = repeats(event) ? 0 : event.exVolume;
    for (PriceSeries& prices : remedied.market.prices) {
        if (!hasVaryingVolume(prices))
            continue;
        PriceSeries fresh;
        for (DailyPrice last; const DailyPrice price : prices) {
            if (price.close != last.close || price.volume != last.volume || !(price.volume > 0))
                fresh.append(price);
            last = price;
        }
        prices = std::move(fresh);
    }
}

}  // namespace

DataCheck stalePricesCheck() {
    return {.id = "stale_prices",
            .title = Text::tr("Stale prices"),
            .help = Text::tr("Closes carried forward from an earlier day, which pass as trades."),
            .run = findStalePrices,
            .applyRemedy = remedyStalePrices,
            .lacks = lacksPayouts};
}

}  // namespace gw
