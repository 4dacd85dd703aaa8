#include "market/week_shift.h"

#include <QDateTime>
#include <QTimeZone>

#include <mutex>

namespace gw {
namespace {

/// Weeks start on Sunday, as daylight saving does.
qint64 weekOf(QDate date) {
    return (date.toJulianDay() + 1) / 7;
}

bool inDaylightSaving(qint64 week) {
    static const QTimeZone sydney("Australia/Sydney");
    static std::mutex mutex;
    static std::map<qint64, bool> known;
    const std::scoped_lock lock(mutex);
    const auto [entry, fresh] = known.try_emplace(week);
    if (fresh)
        entry->second =
            sydney.isDaylightTime(QDateTime(QDate::fromJulianDay((7 * week) + 2), QTime(0, 0), QTimeZone::utc()));
    return entry->second;
}

}  // namespace

int WeekShift::directionOf(std::size_t saturdays, std::size_t sundays) {
    if (sundays > 4 * saturdays)
        return 1;
    return saturdays > 4 * sundays ? -1 : 0;
}

WeekShift::WeekShift(std::span<const QDate> dates, int direction) : direction_(direction) {
    // A week that is a day early gains a Sunday and loses its Friday.
    const int gained = direction > 0 ? Qt::Sunday : Qt::Saturday;
    const int lost = direction > 0 ? Qt::Friday : Qt::Monday;
    std::map<qint64, int> votes;
    for (const QDate date : dates)
        if (date.dayOfWeek() == gained || date.dayOfWeek() == lost)
            votes[weekOf(date)] += date.dayOfWeek() == gained ? 1 : -1;
    std::size_t contrary = 0;
    std::size_t unshiftedInSummer = 0;
    for (const auto& [week, vote] : votes) {
        shifted_[week] = vote > 0;
        contrary += (vote > 0) != inDaylightSaving(week) ? 1 : 0;
        unshiftedInSummer += vote <= 0 && inDaylightSaving(week) ? 1 : 0;
    }
    followsDaylightSaving_ = unshiftedInSummer == 0 && 50 * contrary <= votes.size();
}

QDate WeekShift::corrected(QDate date) const {
    const qint64 week = weekOf(date);
    bool shifted = inDaylightSaving(week);
    // A week that shows nothing follows its neighbours, if they agree.
    if (const auto next = shifted_.lower_bound(week); !followsDaylightSaving_ && !shifted_.empty()) {
        const auto earlier =
            next == shifted_.begin() || (next != shifted_.end() && next->first == week) ? next : std::prev(next);
        const auto later = next == shifted_.end() ? earlier : next;
        shifted = earlier->second == later->second ? earlier->second : shifted;
    }
    return shifted ? date.addDays(direction_) : date;
}

}  // namespace gw
