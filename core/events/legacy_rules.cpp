#include "events/legacy_rules.h"

#include "events/fields.h"

#include <algorithm>
#include <cmath>

namespace gw {

LegacyRules LegacyRules::ofBundleEdition(int edition) {
    return {.drawsLess = edition < 4,
            .joinsCorrectedPrices = edition < 3,
            .countsIdleChoices = edition < 3,
            .omitsSeriesCount = edition < 3,
            .ignoresAdjustedCredits = edition < 3,
            .checksLess = edition < 3,
            .judgesOutcomeOnce = edition < 2,
            .takesWaldP = edition < 2,
            .warnsLess = edition < 2};
}

LegacyRules LegacyRules::ofVersion1() {
    LegacyRules rules = ofBundleEdition(1);
    for (bool* flag : {&rules.blankVolumeIsATrade, &rules.keepsRestOfDay, &rules.addsUpEveryRow, &rules.comparesAsText,
                       &rules.correctsOneRow, &rules.keepsPricesOfOldDay})
        *flag = true;
    return rules;
}

std::vector<const Event*> legacyPartsOf(EventSpan day, const std::function<bool(const Event&)>& isRival) {
    std::vector<const Event*> rows;
    for (const Event* row : day) {
        const auto isFromOtherVendor = [&](const Event* other) {
            return other->source > VendorMatch::Matched && other->source != row->source;
        };
        if (!(isRival(*row) && std::ranges::any_of(day, isFromOtherVendor)) &&
            (rows.empty() || std::is_neq(compareStored(*rows.back(), *row))))
            rows.push_back(row);
    }
    return rows;
}

std::partial_ordering legacyCompare(const QString& cell, const QString& wanted) {
    bool firstNumeric = false;
    bool secondNumeric = false;
    const double first = cell.toDouble(&firstNumeric);
    const double second = wanted.toDouble(&secondNumeric);
    if (firstNumeric && secondNumeric && std::isfinite(first) && std::isfinite(second))
        return first <=> second;
    return cell.isEmpty() ? std::partial_ordering::unordered : cell.compare(wanted, Qt::CaseInsensitive) <=> 0;
}

}  // namespace gw
