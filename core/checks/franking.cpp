#include "base/text.h"
#include "checks/franking_faults.h"
#include "checks/spread.h"
#include "events/column_keys.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace gw {
namespace {

bool isWholeTenthsOfACent(double amount) {
    return std::abs(std::remainder(amount, 0.001)) < 4e-5;
}

double withoutCredit(const Event& event) {
    return event.dividend / (1 + (event.frankingPct / 100 * event.fullCreditRate()));
}

/// Firms declare round amounts. One that is round only once a full credit is taken off already includes that credit.
Spread grossAmounts(const CheckedData& data) {
    return {data,
            [](const Event& event) {
                const bool tells =
                    event.frankingPct == 100 && event.dividend > 0 && !event.isForeign() && event.fullCreditRate() > 0;
                return tells ? std::optional(!isWholeTenthsOfACent(event.dividend) &&
                                             isWholeTenthsOfACent(withoutCredit(event)))
                             : std::nullopt;
            },
            0.25};
}

bool looksGross(const Spread& spread) {
    return spread.suspects().size() >= 10 && spread.isSystematic();
}

/// A vendor that lacks franking for a time fills it with 0, or with 100.
void findFilledHalfYears(CheckOutcome& outcome, const CheckedData& data) {
    struct Tally {
        double franked = 0;
        double all = 0;
        QDate date;
    };
    std::map<std::pair<int, bool>, Tally> halves;
    Tally whole;
    for (const Event* event : data.byDate) {
        if (isBeforeImputation(event->exDate) && !data.checksLess())
            continue;
        for (Tally* tally : {&whole, &halves[{event->exDate.year(), event->exDate.month() > 6}]}) {
            tally->franked += event->frankingPct > 0 ? 1 : 0;
            tally->all += event->frankingPct >= 0 ? 1 : 0;
            tally->date = event->exDate;
        }
    }
    for (const auto& [key, half] : halves) {
        const double elsewhere = (whole.franked - half.franked) / (whole.all - half.all);
        const double here = half.franked / half.all;
        const double z = (here - elsewhere) / std::sqrt(elsewhere * (1 - elsewhere) / half.all);
        if (half.all >= 20 && whole.all >= half.all + 20 && std::abs(z) > 4.5 &&
            (here < elsewhere / 3 || 1 - here < (1 - elsewhere) / 10))
            outcome.add(halfYearOf(half.date), Text::tr("%1% are franked, against %2% at other times.")
                                                   .arg(formatNumber(100 * here, 0), formatNumber(100 * elsewhere, 0)));
    }
    if (outcome.count > 0)
        outcome.say(Level::Warning,
                    Text::tr("Half-years in which nearly all dividends are unfranked, or all are franked, unlike the "
                             "rest: %1 (%2). Unknown franking may have been filled in.")
                        .arg(formatCount(outcome.count), outcome.examples()));
}

CheckOutcome findFranking(const CheckedData& data) {
    CheckOutcome outcome;
    findFilledHalfYears(outcome, data);
    // 30 is the tax rate, and 42.86 the credit on a dollar.
    const Spread rates(
        data,
        [](const Event& event) {
            const double tax = 100 * companyTaxRate(event.exDate);
            const bool isRate = std::abs(event.frankingPct - tax) < 0.2 ||
                                std::abs(event.frankingPct - (100 * creditRate(tax / 100))) < 0.2;
            return event.frankingPct > 0 ? std::optional(isRate) : std::nullopt;
        },
        0.3);
    if (rates.suspects().size() >= 10 && rates.spansFirms()) {
        for (const Event* event : rates.suspects())
            outcome.add(*event, Text::tr("%1: %2").arg(findField(column::frankingPct)->label,
                                                       formatNumber(event->frankingPct, 1)));
        outcome.say(Level::Warning, Text::tr("Franking equals the tax rate, or the credit on a dollar, for %1. The "
                                             "column may not be the share franked.")
                                        .arg(rates.text()));
    }
    if (const Spread gross = grossAmounts(data); looksGross(gross)) {
        for (const Event* event : gross.suspects())
            outcome.add(*event, Text::tr("%1 is %2 with its credit.")
                                    .arg(formatNumber(event->dividend, 4), formatNumber(withoutCredit(*event), 4)));
        outcome.say(Level::Warning, Text::tr("A fully franked amount is round only without its credit for %1. The "
                                             "amounts may be gross dividends, where the cash alone is needed.")
                                        .arg(gross.text()));
    } else if (!data.checksLess()) {
        findGrossAmounts(outcome, data);
    }
    if (!data.checksLess())
        for (const auto find : {findNetAmounts, findEarlyCredits, findFlags, findBrokenHabits})
            find(outcome, data);
    return outcome.count > 0
               ? outcome
               : CheckOutcome{.message = Text::tr("No sign of a fault was found in the franking or the amounts.")};
}

QString lacksFranking(const CheckedData& data) {
    const auto isKnown = [](const Event* event) { return event->frankingPct >= 0; };
    return std::ranges::count_if(data.byDate, isKnown) < 10
               ? Text::tr("It needs ten dividends whose franking is known.")
               : QString();
}

}  // namespace

DataCheck frankingCheck() {
    return {.id = "franking",
            .title = Text::tr("Franking"),
            .help = Text::tr("Franking that was filled in, has slipped a row, or is really a flag or a tax rate, and "
                             "amounts that include their credits or are net of tax."),
            .run = findFranking,
            .lacks = lacksFranking};
}

}  // namespace gw
