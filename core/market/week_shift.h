#pragma once

#include <QDate>

#include <map>
#include <span>

namespace gw {

/// Finds the weeks in which a series of trading dates runs Sunday to Thursday, or Tuesday to Saturday, as it does when
/// a vendor's time stamps are read in another time zone.
class WeekShift {
public:
    /// `direction` is +1 for dates that are a day early, and −1 for dates that are a day late.
    WeekShift(std::span<const QDate> dates, int direction);

    /// +1 if the dates have Sundays and hardly any Saturdays, −1 for the reverse, and otherwise 0.
    [[nodiscard]] static int directionOf(std::size_t saturdays, std::size_t sundays);

    [[nodiscard]] QDate corrected(QDate date) const;

private:
    int direction_;
    bool followsDaylightSaving_ = false;
    std::map<qint64, bool> shifted_;  ///< by week, for the weeks that show it one way or the other
};

}  // namespace gw
