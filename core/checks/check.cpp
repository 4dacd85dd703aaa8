#include "checks/check.h"

#include "base/parallel.h"
#include "base/text.h"
#include "events/compiler.h"
#include "events/firm_day.h"
#include "market/firm_prices.h"

#include <algorithm>
#include <cmath>

// Each name is a function, defined in its own file, that returns the check.
#define GW_DATA_CHECKS(each)                                                                                           \
    each(weekendDatesCheck) each(paddedDaysCheck) each(calendarGapsCheck) each(dropDayCheck) each(indexAlignmentCheck) \
        each(unitsCheck) each(frankingCheck) each(exchangeRatesCheck) each(relistedCheck) each(twinTickersCheck)       \
            each(unmatchedTickersCheck) each(missingCodesCheck) each(priceJumpsCheck) each(stalePricesCheck)           \
                each(movedEventsCheck) each(adjustedClosesCheck) each(capitalChangesCheck)
#define GW_DECLARE(name) DataCheck name();
#define GW_CALL(name) name(),

namespace gw {
namespace {

Payout payoutOf(const Event& event, double paid, const Market* market, const std::optional<FirmPrices>& prices) {
    Payout payout{.event = &event, .paid = paid};
    const double growth = std::abs(event.marketReturn) < 0.5 ? 1 + event.marketReturn : 1;
    payout.falls[Payout::reach] = (event.cumPrice - (event.exPrice / growth)) / paid;
    if (!prices) {
        payout.falls[Payout::reach - 1] = -event.cumExcessReturn * event.cumPrice / (1 + event.cumExcessReturn) / paid;
        return payout;
    }
    const Day ex = market->calendar.onOrAfter(event.exDate);
    for (int day = -Payout::reach; day <= Payout::reach; ++day)
        if (const Day t = ex + day; day != 0 && t > 0 && t < market->calendar.size())
            payout.falls.at(day + Payout::reach) =
                (prices->tradedClose(t - 1) - (prices->tradedClose(t) / (1 + market->calendar.marketReturn(t)))) / paid;
    return payout;
}

}  // namespace

GW_DATA_CHECKS(GW_DECLARE)

const std::vector<DataCheck>& dataChecks() {
    static const std::vector<DataCheck> checks{GW_DATA_CHECKS(GW_CALL)};
    return checks;
}

void CheckOutcome::add(const QString& subject, const QString& detail, int event) {
    if (++count <= mostRows)
        rows.push_back({subject, detail, event});
}

void CheckOutcome::say(Level least, const QString& sentence) {
    level = std::max(level, least);
    message = (message + u' ' + sentence).trimmed();
}

QString CheckOutcome::examples(std::size_t first) const {
    QStringList subjects;
    for (std::size_t i = first; i < std::min(rows.size(), first + 3); ++i)
        subjects.append(rows[i].subject);
    if (count > first + 3)
        subjects.append(QStringLiteral("…"));
    return subjects.join(", ");
}

CheckedData::CheckedData(const EventSet& checked, const Progress& progress)
    : events(checked), market(checked.market().get()), byDate(checked.all()) {
    std::erase_if(byDate, [](const Event* row) { return !row->exDate.isValid(); });
    std::vector<std::size_t> firmStarts;
    forEachFirmDay(ownRows(events), [&](EventSpan rows) {
        const Event& event = *rows.front();
        const double paid = rows.size() == 1 ? event.dividend : FirmDay(rows).paid();
        if (!(paid > 0 && event.cumPrice > 0 && event.exPrice > 0) || event.cumVolume <= 0 || event.exVolume <= 0 ||
            event.capitalChange == 1)
            return;
        if (payouts.empty() || payouts.back().event->firm != event.firm)
            firmStarts.push_back(payouts.size());
        payouts.push_back({.event = &event, .paid = paid});
    });
    firmStarts.push_back(payouts.size());
    parallelFor(firmStarts.size() - 1, progress, [&](std::size_t firm) {
        std::optional<FirmPrices> prices;
        if (market != nullptr)
            prices.emplace(*market, payouts[firmStarts[firm]].event->ticker);
        for (std::size_t i = firmStarts[firm]; i < firmStarts[firm + 1]; ++i)
            payouts[i] = payoutOf(*payouts[i].event, payouts[i].paid, market, prices);
    });
    progress.checkpoint();
    std::ranges::stable_sort(byDate, std::less(), &Event::exDate);
}

std::vector<const Event*> ownRows(const EventSet& events) {
    std::vector<const Event*> rows = events.all();
    std::erase_if(rows, [&](const Event* row) {
        return !row->exDate.isValid() || (row->source == VendorMatch::SecondOnly &&
                                          isRivalVersion(*row, events.ofFirm(row->ticker), VendorMatch::FirstOnly));
    });
    return rows;
}

std::vector<CheckOutcome> runChecks(const EventSet& events, const Progress& progress) {
    const CheckedData data(events, progress);
    std::vector<CheckOutcome> outcomes(dataChecks().size());
    parallelFor(outcomes.size(), progress, [&](std::size_t i) {
        const DataCheck& check = dataChecks()[i];
        outcomes[i] = check.run(data);
        if (outcomes[i].level == Level::Ok && check.lacks != nullptr && !data.checksLess())
            if (const QString need = check.lacks(data); !need.isEmpty())
                outcomes[i] = CheckOutcome::skipped(need);
    });
    // Weeks that are a day out set off other checks, whose remedies would then do harm.
    if (const CheckOutcome& weekends = outcomes.front();
        weekends.level == Level::Warning && !weekends.remedy.isEmpty()) {
        for (std::size_t i = 1; i < outcomes.size(); ++i) {
            if (dataChecks()[i].restsOnDates && outcomes[i].level == Level::Warning) {
                outcomes[i].say(Level::Warning,
                                Text::tr("Deal with the weekend dates first: this may only follow from them."));
                outcomes[i].remedy.clear();
            }
        }
    }
    return outcomes;
}

SharedEvents withRemedy(const SharedEvents& events, const DataCheck& check, const Progress& progress) {
    const CheckedData data(*events, progress);
    if (check.applyRemedy == nullptr || check.run(data).remedy.isEmpty())
        return events;
    RemediedData remedied{.events = events->events(),
                          .market = data.market != nullptr ? data.market->data : MarketData()};
    check.applyRemedy(data, remedied);
    if (data.market == nullptr)
        return std::make_shared<const EventSet>(events->layout(), std::move(remedied.events));
    return compileEvents(events->layout(), std::move(remedied.events),
                         std::make_shared<const Market>(std::move(remedied.market)), progress);
}

CheckOutcome lacksMarketData() {
    return CheckOutcome::skipped(
        Text::tr("It needs daily prices and an index. Compile the events from their source tables."));
}

QString lacksPayouts(const CheckedData& data) {
    return data.payouts.empty() ? Text::tr("It needs an event with a dividend, and with prices on both days.")
                                : QString();
}

bool isBeforeImputation(QDate date) {
    return date < QDate(1987, 7, 1);
}

bool isCrashOf1987(QDate date, const CheckedData& data) {
    return date >= QDate(1987, 10, 20) && date <= QDate(1987, 10, 21) && !data.checksLess();
}

QString halfYearOf(QDate date) {
    return QString::number(date.year()) + (date.month() <= 6 ? " H1" : " H2");
}

double lastPlaceOf(double number, int leastDecimals) {
    int decimals = leastDecimals;
    while (decimals < leastDecimals + 3 && std::abs(std::remainder(number, 1 / std::pow(10.0, decimals))) >= 1e-9)
        ++decimals;
    return 1 / std::pow(10.0, decimals);
}

void scaleDividend(Event& event, double factor) {
    for (double* amount : {&event.dividend, &event.declared})
        *amount = std::round(*amount * factor * 1e9) / 1e9;
}

}  // namespace gw
