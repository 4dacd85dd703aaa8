#include "base/text.h"
#include "checks/check.h"
#include "events/firm_day.h"
#include "events/measuring.h"

#include <cmath>

namespace gw {
namespace {

/// What the step in a firm's adjusted close says of one day's dividends.
struct ImpliedDividend {
    const Event* event = nullptr;
    double ratio = 0;  ///< to the listed dividends
    bool disagrees = false;
};

/// A vendor multiplies every earlier close by 1 − dividend ÷ cum price, so the step on the ex-date gives the dividend
/// on the same basis as the closes. Absent if there is no step, or if rounding could hide the answer.
std::optional<ImpliedDividend> impliedBy(EventSpan day, const Market& market) {
    const Event& event = *day.front();
    const std::vector<DatedValue>& adjusted = seriesOf(market.data.adjustedCloses, event.ticker);
    const std::optional<Day> ex = market.calendar.find(event.exDate);
    if (adjusted.empty() || !ex || *ex == 0 || event.isForeign())
        return std::nullopt;
    const double before = lastKnown(adjusted, market.calendar.date(*ex - 1), 0);
    const double after = lastKnown(adjusted, event.exDate, 0);
    const double paid = FirmDay(day).paid();
    const double ratio = event.cumPrice * (1 - ((before / event.cumPrice) / (after / event.exPrice))) / paid;
    const double error = event.cumPrice * std::min(lastPlaceOf(before, 2), lastPlaceOf(after, 2)) / before / paid;
    if (!(paid > 0 && std::isfinite(ratio) && error < 0.15 && ratio > 0.02 + error))
        return std::nullopt;
    return ImpliedDividend{&event, ratio, ratio < 0.85 - error || ratio > (1.15 * largestGrossUp(day)) + error};
}

/// A later split scales all of a firm's earlier dividends alike, apart from any credit in the adjustment.
bool disagreeAlike(const ImpliedDividend& a, const ImpliedDividend& b) {
    return a.event->firm == b.event->firm && a.disagrees && b.disagrees && a.ratio < 1.6 * b.ratio &&
           b.ratio < 1.6 * a.ratio;
}

CheckOutcome findAdjustedCloses(const CheckedData& data) {
    if (data.market == nullptr)
        return lacksMarketData();
    std::vector<ImpliedDividend> all;
    forEachFirmDay(ownRows(data.events), [&](EventSpan day) {
        if (const std::optional<ImpliedDividend> implied = impliedBy(day, *data.market))
            all.push_back(*implied);
    });
    if (all.empty())
        return CheckOutcome::skipped(Text::tr("It needs adjusted closes that allow for dividends, beside the closes."));
    CheckOutcome outcome;
    CheckOutcome alone;
    QStringList firms;
    for (std::size_t i = 0; i < all.size(); ++i) {
        const bool isInRun =
            (i > 0 && disagreeAlike(all[i - 1], all[i])) || (i + 1 < all.size() && disagreeAlike(all[i], all[i + 1]));
        if (all[i].disagrees)
            (isInRun ? outcome : alone)
                .add(*all[i].event, Text::tr("The adjusted close implies %1 of the listed dividend.")
                                        .arg(formatNumber(all[i].ratio, 2)));
        if (isInRun && !firms.endsWith(all[i].event->ticker))
            firms.append(all[i].event->ticker);
    }
    constexpr qsizetype maxFirmsNamed = 8;
    if (outcome.count > 0) {
        outcome.say(Level::Warning,
                    Text::tr("The adjusted closes imply other dividends than those listed, time after time, for %1 "
                             "events (%2). Those closes may have been divided by a later split while the dividends "
                             "were not, or the other way round. Both must be as they were traded and paid.")
                        .arg(formatCount(outcome.count), shortList(firms, maxFirmsNamed)));
        return outcome;
    }
    if (alone.count == 0)
        return {
            .message =
                Text::tr("The adjusted closes agree with the listed dividends for all %1 events that can be compared.")
                    .arg(formatCount(all.size()))};
    alone.say(Level::Note, Text::tr("Single events whose adjusted close implies another dividend than the one listed: "
                                    "%1 (%2). Either amount may be wrong.")
                               .arg(formatCount(alone.count), alone.examples()));
    return alone;
}

}  // namespace

DataCheck adjustedClosesCheck() {
    return {.id = "adjusted_closes",
            .title = Text::tr("Adjusted closes"),
            .help = Text::tr("Closes that were adjusted for later splits, beside dividends that were not."),
            .run = findAdjustedCloses,
            .restsOnDates = true,
            .isAddition = true};
}

}  // namespace gw
