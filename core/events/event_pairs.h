#pragma once

#include "events/event_set.h"
#include "stats/progress.h"

namespace gw {

/// Two dividends of one firm that are dated at most this many days apart may be one dividend.
inline constexpr int mostDaysApart = 7;

/// One value that two tables give differently for the same dividend.
struct ValueDifference {
    enum class Kind : std::uint8_t {
        Real,
        Rounding,  ///< one number is the other to fewer digits
        OneSided   ///< only one of the tables has the column
    };

    const Field* field = nullptr;  ///< it lasts as long as the tables
    Cell from;
    Cell to;
    Kind kind = Kind::Real;
};

/// A dividend as each of two tables has it. One of the two is null if only the other table holds it.
struct EventPair {
    const Event* from = nullptr;
    const Event* to = nullptr;
    std::vector<ValueDifference> differences;

    [[nodiscard]] const Event& either() const { return from != nullptr ? *from : *to; }
    [[nodiscard]] bool isInBoth() const { return from != nullptr && to != nullptr; }
    /// Whether only one table holds it, or they really differ about it.
    [[nodiscard]] bool isDisputed() const;
};

/// Every row of both tables, once, in order of ticker. A firm's rows pair first by date and amount, then by date, then
/// by amount with a date nearby, and last by a date nearby. Exchanging the tables gives the same pairs.
[[nodiscard]] std::vector<EventPair> pairEvents(const EventSet& from, const EventSet& to,
                                                const Progress& progress = {});

/// Whether one of two values of that column is the other, rounded to no fewer digits than such a column usually has.
[[nodiscard]] bool differOnlyByRounding(const QString& column, double a, double b);

}  // namespace gw
