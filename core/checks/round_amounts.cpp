#include "base/text.h"
#include "checks/franking_faults.h"

#include <cmath>
#include <map>
#include <set>

namespace gw {
namespace {

// Firms declare round amounts, so amounts that are round only after some conversion have had its opposite applied.

constexpr double halfCent = 0.005;
constexpr double quarterCent = 0.0025;

bool isMultiple(double amount, double step) {
    return std::abs(std::remainder(amount, step)) < 1e-9;
}

struct Tally {
    /// The count is beyond chance, and is no small part of the whole.
    [[nodiscard]] bool isTelling() const {
        const double excess = static_cast<double>(suspects.size()) - expected;
        return excess >= 8 && excess > 5 * std::sqrt(variance) && excess > 0.12 * static_cast<double>(judged);
    }

    std::vector<const Event*> suspects;
    std::size_t judged = 0;
    double expected = 0;
    double variance = 0;
};

/// A multiple of the declared amount, which is what the vendor may have given; missing for an event that says nothing.
using Factor = std::function<double(const Event&)>;

/// Counts the amounts that are not round but are a round amount times the factor, in the whole sample or else in its
/// years. A firm that repeats an amount counts once. An amount written to a given precision matches by chance as often
/// as that precision goes into the gap between round amounts.
Tally roundOnlyAfter(const CheckedData& data, const Factor& factorOf) {
    std::map<int, Tally> byYear;  // 0 for the whole sample
    std::set<std::pair<int, double>> seen;
    for (const Event* event : data.byDate) {
        const double amount = event->dividend;
        const double gap = halfCent * factorOf(*event);
        if (!(gap > 0 && amount > 0) || event->isForeign() || !seen.emplace(event->firm, amount).second)
            continue;
        const double precision = lastPlaceOf(amount, 3);
        const double chance = isMultiple(amount, quarterCent) ? 0 : precision / gap;
        // A half is taken to round up only, or it would match twice as often as chance allows.
        const bool matches = std::abs(std::remainder(amount - 1e-9, gap)) <= precision / 2;
        for (Tally* tally : {&byYear[0], &byYear[event->exDate.year()]}) {
            ++tally->judged;
            tally->expected += chance;
            tally->variance += chance * (1 - chance);
            if (chance > 0 && matches)
                tally->suspects.push_back(event);
        }
    }
    if (byYear[0].isTelling())
        return byYear[0];
    Tally years;
    for (const auto& [year, tally] : byYear) {
        if (tally.isTelling()) {
            years.suspects.insert(years.suspects.end(), tally.suspects.begin(), tally.suspects.end());
            years.judged += tally.judged;
            years.expected += tally.expected;
        }
    }
    return years;
}

/// `sentence` takes the suspects, the amounts judged, and the count that chance would give.
void report(CheckOutcome& outcome, const Tally& tally, const Factor& factorOf, const QString& sentence) {
    for (const Event* event : tally.suspects)
        outcome.add(*event,
                    Text::tr("%1 may have been declared as %2.")
                        .arg(exactNumber(event->dividend),
                             formatNumber(std::round(event->dividend / factorOf(*event) / halfCent) * halfCent, 3)));
    outcome.say(Level::Warning, sentence.arg(formatCount(tally.suspects.size()), formatCount(tally.judged),
                                             formatNumber(tally.expected, 0)));
}

}  // namespace

void findGrossAmounts(CheckOutcome& outcome, const CheckedData& data) {
    const Factor withCredit = [](const Event& event) {
        return event.frankingPct == 100 && event.fullCreditRate() > 0 ? 1 + event.fullCreditRate() : missing;
    };
    if (const Tally tally = roundOnlyAfter(data, withCredit); !tally.suspects.empty())
        report(outcome, tally, withCredit,
               Text::tr("Of %2 different fully franked amounts, %1 are round only without their credit, where chance "
                        "would give %3. The amounts may be gross dividends, where the cash alone is needed."));
}

void findNetAmounts(CheckOutcome& outcome, const CheckedData& data) {
    // The statutory rate, and the usual rates under tax treaties.
    for (const int percent : {30, 15, 10}) {
        const Factor net = [percent](const Event& event) {
            return event.frankingPct == 0 ? 1 - (percent / 100.0) : missing;
        };
        if (const Tally tally = roundOnlyAfter(data, net); !tally.suspects.empty()) {
            report(outcome, tally, net,
                   Text::tr("Of %2 different unfranked amounts, %1 are round only once withholding tax is added back, "
                            "where chance would give %3."));
            outcome.say(
                Level::Warning,
                Text::tr("The amounts may be net of tax at %1%, where the whole dividend is needed.").arg(percent));
            return;
        }
    }
}

}  // namespace gw
