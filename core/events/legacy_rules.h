#pragma once

#include "events/event.h"

#include <compare>
#include <functional>

/// Where earlier releases behaved differently from today's. Their behaviour is kept for one purpose: to verify the
/// replication bundles that they wrote. docs/upgrading.md describes each difference.
namespace gw {

/// Each flag turns on one earlier behaviour. All are off in any other use.
struct LegacyRules {
    [[nodiscard]] static LegacyRules ofVersion1();
    /// The behaviour of the later releases that wrote bundles of that edition.
    [[nodiscard]] static LegacyRules ofBundleEdition(int edition);

    // Until edition 4.
    /// The figures of one model's portfolios have no pooled level, and the scatter leaves out the user's exclusions.
    /// The report shows those portfolios in place of all four models.
    bool drawsLess = false;

    // Until edition 3.
    /// A price window may run from a corrected price to the uncorrected prices of the days beside it.
    bool joinsCorrectedPrices = false;
    /// The multiverse counts a fit with no market adjustment once for each expected return.
    bool countsIdleChoices = false;
    /// The file of market data does not say how many series it holds.
    bool omitsSeriesCount = false;
    /// An adjusted close that allows for a dividend's credit is taken for a capital change.
    bool ignoresAdjustedCredits = false;
    /// There are no checks of adjusted closes or of the share of capital changes, there are fewer of franking, and a
    /// check with nothing to examine is "ok".
    bool checksLess = false;

    // Until edition 2.
    /// The jackknife, resampling and the placebo take the sample as given, and the placebo's window is one day.
    bool judgesOutcomeOnce = false;
    /// Tests of equal thetas take p from the F distribution, and periods that share cash show the sample's firms.
    bool takesWaldP = false;
    /// A fit has no warning about rules that select on the outcome, or about a few events that carry it.
    bool warnsLess = false;

    // The remaining flags are for version 1.0 alone.
    bool blankVolumeIsATrade = false;
    /// A rule or a condition that rejects one part of a firm's day leaves the other parts in the sample.
    bool keepsRestOfDay = false;
    /// A day's rows are merged as `legacyPartsOf` says, and the merged event has the first row's security type.
    bool addsUpEveryRow = false;
    /// A condition compares a ticker as it was typed, and the user's own columns as `legacyCompare` says.
    bool comparesAsText = false;
    /// A corrected price or volume changes its own row, and not the firm's other rows for that day.
    bool correctsOneRow = false;
    /// An event whose ex-date is corrected keeps the prices of the day that it left.
    bool keepsPricesOfOldDay = false;

    friend bool operator==(const LegacyRules&, const LegacyRules&) = default;
};

/// The rows of one firm and day that version 1.0 added up. It left out only exact duplicates, and the other vendor's
/// version of a dividend when both vendors listed it on that very day.
[[nodiscard]] std::vector<const Event*> legacyPartsOf(EventSpan day, const std::function<bool(const Event&)>& isRival);

/// Version 1.0 took the user's own columns for text, and compared as numbers only what was written plainly.
[[nodiscard]] std::partial_ordering legacyCompare(const QString& cell, const QString& wanted);

}  // namespace gw
