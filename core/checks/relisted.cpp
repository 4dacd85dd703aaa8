#include "base/text.h"
#include "checks/check.h"
#include "events/firm_day.h"

#include <cmath>

namespace gw {
namespace {

/// Rows that the `same_day` rule adds up, though they may not be different dividends.
QString doubtAbout(const FirmDay& day) {
    for (const Event* part : day.parts) {
        if (day.parts.size() > 2 && std::abs((2 * part->dividend) - day.paid()) < 1e-4)
            return Text::tr("%1 is the sum of the day's other rows.").arg(exactNumber(part->dividend));
        for (const Event* other : day.parts)
            if (other != part && sameType(*part, *other) && std::abs(part->dividend - other->dividend) < 1e-4 &&
                part->frankingPct < other->frankingPct)
                return Text::tr("%1 is listed with franking of %2% and of %3%.")
                    .arg(exactNumber(part->dividend), exactNumber(part->frankingPct), exactNumber(other->frankingPct));
    }
    return {};
}

CheckOutcome findRelisted(const CheckedData& data) {
    enum Kind : std::uint8_t { Revised, Conflicting, Summed, Redated, Repeated };
    std::array<CheckOutcome, 5> kinds;
    const Event* previous = nullptr;
    forEachFirmDay(ownRows(data.events), [&](EventSpan rows) {
        const Event& first = *rows.front();
        if (previous != nullptr && previous->firm == first.firm && previous->exDate.daysTo(first.exDate) <= 14 &&
            sameType(*previous, first) && similarAmounts(previous->dividend, first.dividend))
            kinds[Redated].add(first, Text::tr("Also listed on %1.").arg(exactText(previous->exDate)));
        previous = &first;
        if (rows.size() == 1)
            return;
        const FirmDay day(rows);
        if (day.conflicting) {
            kinds[Conflicting].add(first, Text::tr("Its rows give different prices."));
            return;
        }
        for (const auto& [dropped, kept] : day.relisted)
            kinds[Revised].add(*dropped, Text::tr("Listed as %1, and as %2, which is used.")
                                             .arg(exactNumber(dropped->dividend), exactNumber(kept->dividend)));
        if (const QString doubt = doubtAbout(day); !doubt.isEmpty())
            kinds[Summed].add(first, doubt);
        if (day.duplicates > 0)
            kinds[Repeated].add(first, Text::tr("Listed again, exactly."));
    });
    const std::array sentences{
        Text::tr("Dividends relisted with a small revision: %1 (%2). One listing of each is used: the later file's, or "
                 "else the larger. Lists may have been appended to one another."),
        Text::tr("Days whose rows contradict each other's prices: %1 (%2). They are removed."),
        Text::tr("Days whose rows are added up, but may be one dividend listed twice: %1 (%2). Correct or exclude them "
                 "if so."),
        Text::tr("Dividends listed again within a fortnight: %1 (%2). Both are fitted, so exclude the wrong one if the "
                 "ex-date was revised."),
        Text::tr("Dividends with exact duplicates, which are left out: %1 (%2).")};
    CheckOutcome outcome;
    for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
        const CheckOutcome& found = kinds.at(kind);
        if (found.count == 0 || (kind == Repeated && outcome.level == Level::Warning))
            continue;
        for (const Concern& row : found.rows)
            outcome.add(row.subject, row.detail, row.event);
        outcome.count += found.count - found.rows.size();
        outcome.say(kind == Repeated ? Level::Note : Level::Warning,
                    sentences.at(kind).arg(formatCount(found.count), found.examples()));
    }
    return outcome.count > 0 ? outcome : CheckOutcome{.message = Text::tr("No dividend is listed twice.")};
}

QString lacksPairs(const CheckedData& data) {
    return data.byDate.size() < 2 ? Text::tr("It needs two dividends with ex-dates.") : QString();
}

}  // namespace

DataCheck relistedCheck() {
    return {.id = "relisted",
            .title = Text::tr("Relisted dividends"),
            .help = Text::tr("One dividend listed more than once, and rows of a day that contradict each other."),
            .run = findRelisted,
            .lacks = lacksPairs};
}

}  // namespace gw
