#include "base/text.h"
#include "checks/franking_faults.h"
#include "events/firm_day.h"

#include <array>
#include <cmath>
#include <set>

namespace gw {
namespace {

enum Franking : std::uint8_t { Unfranked, Partly, Fully };

Franking frankingOf(const Event& event) {
    if (event.frankingPct == 0)
        return Unfranked;
    return event.frankingPct < 100 ? Partly : Fully;
}

/// One event for each firm and day since imputation began, in order of firm and date, if its franking is known.
std::vector<const Event*> historiesOf(const CheckedData& data) {
    std::vector<const Event*> events;
    forEachFirmDay(ownRows(data.events), [&](EventSpan day) {
        if (day.front()->frankingPct >= 0 && !isBeforeImputation(day.front()->exDate))
            events.push_back(day.front());
    });
    return events;
}

QString percentOf(double share) {
    return formatNumber(100 * share, 0);
}

/// Cohen's kappa for a firm's franking from one dividend to the next is 0.88 on the ASX, and 0.5 in the simulator. It
/// is near 0 if the column was shuffled, and 0.28 if it slipped by a row in a list that is in order of date.
bool findSlippedColumn(CheckOutcome& outcome, const std::vector<const Event*>& events) {
    constexpr double leastKappa = 0.36;
    constexpr std::size_t leastPairs = 300;
    std::array<double, 3> counts{};
    std::vector<std::pair<const Event*, const Event*>> changes;
    std::size_t pairs = 0;
    for (std::size_t i = 1; i < events.size(); ++i) {
        if (events[i - 1]->firm != events[i]->firm)
            continue;
        ++pairs;
        ++counts.at(frankingOf(*events[i]));
        if (frankingOf(*events[i - 1]) != frankingOf(*events[i]))
            changes.emplace_back(events[i - 1], events[i]);
    }
    if (pairs < leastPairs)
        return false;
    const auto n = static_cast<double>(pairs);
    double byChance = 0;
    for (const double count : counts)
        byChance += (count / n) * (count / n);
    const double repeats = 1 - (static_cast<double>(changes.size()) / n);
    const double least = byChance + (leastKappa * (1 - byChance));
    // The margin keeps a small sample of firms that happen to change often from being taken for a fault.
    if (repeats + (2 * std::sqrt(least * (1 - least) / n)) >= least || repeats > 0.7)
        return false;
    for (const auto& [before, after] : changes)
        outcome.add(*after, Text::tr("It is franked at %1%, after %2% the time before.")
                                .arg(exactNumber(after->frankingPct), exactNumber(before->frankingPct)));
    outcome.say(Level::Warning,
                Text::tr("A firm repeats its last franking only %1% of the time, where about nine times in ten is "
                         "usual. The franking column may have slipped by a row, or been sorted apart from the rest.")
                    .arg(percentOf(repeats)));
    return true;
}

/// Firms whose franking really wanders also frank in part now and then, so lone zeros are set against lone parts.
void findLoneZeros(CheckOutcome& outcome, const std::vector<const Event*>& events) {
    std::array<std::vector<const Event*>, 3> between;
    for (std::size_t i = 2; i < events.size(); ++i)
        if (events[i - 2]->firm == events[i]->firm && frankingOf(*events[i - 2]) == Fully &&
            frankingOf(*events[i]) == Fully)
            between.at(frankingOf(*events[i - 1])).push_back(events[i - 1]);
    const auto zeros = static_cast<double>(between[Unfranked].size());
    const auto parts = static_cast<double>(between[Partly].size());
    const double all = zeros + parts + static_cast<double>(between[Fully].size());
    const double surely = zeros - (3 * std::sqrt(zeros));
    if (surely < 0.015 * all || surely < 3 * (parts + 1))
        return;
    for (const Event* event : between[Unfranked])
        outcome.add(*event, Text::tr("It is unfranked, between two fully franked dividends."));
    outcome.say(Level::Warning, Text::tr("Between two fully franked dividends of one firm, %1% are unfranked, where "
                                         "under 1% is usual. Blank franking may have been filled in with 0.")
                                    .arg(percentOf(zeros / all)));
}

}  // namespace

void findEarlyCredits(CheckOutcome& outcome, const CheckedData& data) {
    const std::size_t first = outcome.count;
    for (const Event* event : data.byDate)
        if (isBeforeImputation(event->exDate) && event->frankingPct > 0)
            outcome.add(*event, Text::tr("It is franked, before imputation began."));
    if (outcome.count > first)
        outcome.say(Level::Warning, Text::tr("Franked dividends dated before July 1987, when imputation began: %1 "
                                             "(%2). Their dates or their franking must be wrong.")
                                        .arg(formatCount(outcome.count - first), outcome.examples(first)));
}

void findFlags(CheckOutcome& outcome, const CheckedData& data) {
    // Among fewer firms or events than these, none need frank in part.
    constexpr std::size_t leastFirms = 60;
    constexpr std::size_t leastEvents = 200;
    const std::vector<const Event*> events = historiesOf(data);
    std::array<std::set<int>, 3> firms;
    for (const Event* event : events)
        firms.at(frankingOf(*event)).insert(event->firm);
    if (events.size() < leastEvents || firms[Fully].size() < leastFirms || firms[Unfranked].empty() ||
        !firms[Partly].empty())
        return;
    outcome.add(QStringLiteral("franking_pct"), Text::tr("Every value is 0 or 100."));
    outcome.say(Level::Warning, Text::tr("None of %1 dividends is partly franked, where about one in ten is usual. The "
                                         "franking may have been given as yes or no.")
                                    .arg(formatCount(events.size())));
}

void findBrokenHabits(CheckOutcome& outcome, const CheckedData& data) {
    const std::vector<const Event*> events = historiesOf(data);
    if (!findSlippedColumn(outcome, events))
        findLoneZeros(outcome, events);
}

}  // namespace gw
