#include "events/legacy_rules.h"

#include "events/fields.h"

#include <algorithm>
#include <cmath>

namespace gw {

LegacyRules LegacyRules::ofVersion1() {
    return {.blankVolumeIsATrade = true,
            .keepsRestOfDay = true,
            .addsUpEveryRow = true,
            .comparesAsText = true,
            .correctsOneRow = true,
            .keepsPricesOfOldDay = true};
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
