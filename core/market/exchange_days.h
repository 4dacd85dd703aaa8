#pragma once

#include <QDate>

/// The ASX's usual calendar, for judgements that must not depend on whether an index came with the events.
namespace gw {

[[nodiscard]] inline bool isWeekend(QDate date) {
    return date.isValid() && date.toJulianDay() % 7 >= 5;  // day 0 was a Monday
}

/// How many of the exchange's days follow the earlier date, up to and including the later.
[[nodiscard]] int exchangeDaysApart(QDate a, QDate b);

}  // namespace gw
