#include "market/exchange_days.h"

#include <algorithm>

namespace gw {
namespace {

/// Gauss's rule, with Lichtenberg's (1997) correction.
QDate easterSunday(int year) {
    const int century = year / 100;
    const int moonShift = 15 + (((3 * century) + 3) / 4) - (((8 * century) + 13) / 25);
    const int seed = ((19 * (year % 19)) + moonShift) % 30;
    const int fullMoon = 21 + seed - ((seed + (year % 19 / 11)) / 29);  // as a day of March
    const QDate moon = QDate(year, 3, 1).addDays(fullMoon - 1);
    return moon.addDays(7 - (moon.dayOfWeek() % 7));
}

bool isHoliday(QDate date) {
    const int day = date.day();
    const int weekday = date.dayOfWeek();
    const auto observes = [&](int holiday) {
        return day == holiday || (weekday == Qt::Monday && day > holiday && day <= holiday + 2);
    };
    const qint64 fromEaster = easterSunday(date.year()).daysTo(date);
    switch (date.month()) {
    case 1:
        return observes(1) || observes(26);
    case 6:  // the sovereign's birthday
        return weekday == Qt::Monday && day >= 8 && day <= 14;
    case 12:
        return day == 25 || day == 26 || (weekday <= Qt::Tuesday && (day == 27 || day == 28));
    default:
        return fromEaster == -2 || fromEaster == 1 || (date.month() == 4 && day == 25);
    }
}

}  // namespace

int exchangeDaysApart(QDate a, QDate b) {
    int days = 0;
    for (QDate date = std::max(a, b); date > std::min(a, b); date = date.addDays(-1))
        days += isWeekend(date) || isHoliday(date) ? 0 : 1;
    return days;
}

}  // namespace gw
