#pragma once

#include "events/event_pairs.h"

namespace gw {

/// A kind of difference between two sets of data.
enum class DataCause : std::uint8_t {
    OnlyFrom,
    OnlyTo,
    Dates,
    Dividends,
    Franking,
    Prices,
    Volatility,
    Other,
    Rounding
};

/// Such as "only_from" and "franking", for JSON.
[[nodiscard]] QString causeId(DataCause cause);

/// Whatever is measured on the ex-date differs because the date does, and so counts with it.
[[nodiscard]] DataCause causeOf(const EventPair& pair, const ValueDifference& difference);
/// Each kind of difference that the pair has.
[[nodiscard]] std::vector<DataCause> causesOf(const EventPair& pair);

/// Whether to take the second table's version of one kind of difference. The pair is null for what belongs to the whole
/// table: which columns it has, and its daily prices.
using TakesSecond = std::function<bool(const EventPair*, DataCause)>;

/// A table with some things from each of two. A number that differs only by rounding is put half-way, so that neither
/// table comes first.
[[nodiscard]] SharedEvents mixedData(const EventSet& from, const EventSet& to, std::span<const EventPair> pairs,
                                     const TakesSecond& takesSecond);

}  // namespace gw
