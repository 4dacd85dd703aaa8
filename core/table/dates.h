#pragma once

#include <QDate>

#include <cstdint>
#include <string_view>

namespace gw {

/// How to read a date that is all short numbers, such as 6/10/09.
enum class DateOrder : std::uint8_t { DayFirst, MonthFirst, YearFirst };

struct DateStyle {
    DateOrder order = DateOrder::DayFirst;
    bool from1904 = false;  ///< Excel's other date system
    QDate near;             ///< a date with no year takes the year that puts it nearest to this
};

/// Reads 2013-03-04, 20130304, 4/3/13, 4-Mar-2013, March 4th 2013, 04MAR2013, an Excel serial, or 4 Mar, each with or
/// without a weekday and a time. Two-digit years run from 1970 to 2069. Invalid if the text is anything else.
[[nodiscard]] QDate readDate(std::string_view text, const DateStyle& style = {});

/// Invalid unless it falls in 1950 to 2099, so that other numbers do not pass for dates.
[[nodiscard]] QDate excelDate(double serial, bool from1904);

/// The first whole date inside a file name or a title, day first where the year is not.
[[nodiscard]] QDate findDate(const QString& text);

}  // namespace gw
