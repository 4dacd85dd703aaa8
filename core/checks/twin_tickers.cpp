#include "base/text.h"
#include "checks/check.h"

#include <algorithm>
#include <map>

namespace gw {
namespace {

CheckOutcome findTwinTickers(const CheckedData& data) {
    const auto likeness = [](const Payout* p) {
        return std::tuple(p->event->exDate.toJulianDay(), p->paid, p->event->cumPrice, p->event->exPrice);
    };
    std::vector<const Payout*> sorted;
    sorted.reserve(data.payouts.size());

    for (const Payout& payout : data.payouts)
        sorted.push_back(&payout);
    std::ranges::stable_sort(sorted, {}, likeness);
    // Two cheap shares can agree on all that by chance, but not on their volumes too, or twice.
    std::map<std::pair<int, int>, std::vector<std::pair<const Event*, const Event*>>> pairs;
    for (std::size_t i = 1; i < sorted.size(); ++i)
        if (likeness(sorted[i - 1]) == likeness(sorted[i]))
            pairs[{sorted[i - 1]->event->firm, sorted[i]->event->firm}].emplace_back(sorted[i - 1]->event,
                                                                                     sorted[i]->event);
    CheckOutcome outcome;
    for (const auto& [firms, twins] : pairs)
        for (const auto& [one, other] : twins)
            if (twins.size() > 1 || one->exVolume == other->exVolume)
                outcome.add(*other, Text::tr("The same as %1.").arg(one->ticker));
    if (outcome.count == 0)
        return {.message = Text::tr("No event appears under two tickers.")};
    outcome.say(Level::Warning,
                Text::tr("Events with the same date, dividend and prices as another ticker's: %1 (%2). A renamed firm "
                         "may be listed under both names, and so count twice. Exclude one of them.")
                    .arg(formatCount(outcome.count), outcome.examples()));
    return outcome;
}

QString lacksTwoFirms(const CheckedData& data) {
    return data.payouts.empty() || data.payouts.front().event->firm == data.payouts.back().event->firm
               ? Text::tr("It needs events of two firms, with prices on both days.")
               : QString();
}

}  // namespace

DataCheck twinTickersCheck() {
    return {.id = "twin_tickers",
            .title = Text::tr("Twin tickers"),
            .help = Text::tr("One firm's events under two tickers."),
            .run = findTwinTickers,
            .lacks = lacksTwoFirms};
}

}  // namespace gw
