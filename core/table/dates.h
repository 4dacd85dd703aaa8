#pragma once

#include <QDate>

#include <cstdint>
#include <string_view>

namespace gw {

/// How to read a date that is all short numbers, such as 6/10/09.
enum class DateOrder : std::uint8_t { DayFirst, MonthFirst, YearFirst };

/// What a date written as one small number counts from: Excel's two days, SAS's and Stata's, or R's. Or it is YYMMDD
/// that has lost its leading zeros.
enum class DaySystem : std::uint8_t { From1900, From1904, From1960, From1970, Yymmdd };
inline constexpr std::size_t daySystems = 5;
/// A count of days has at most five digits in any of the systems. A longer number is a date written some other way.
inline constexpr double dayNumberLimit = 1e5;

struct DateStyle {
    DateOrder order = DateOrder::DayFirst;
    DaySystem days = DaySystem::From1900;
    QDate near;            ///< a date with no year takes the year that puts it nearest to this
    bool anyYear = false;  ///< a year of four digits may be outside 1950 to 2099, as a firm's date of listing may
};

/// Reads 2013-03-04, 20130304, 4/3/13, 4-Mar-2013, March 4th 2013, 04MAR2013, 130304, a day number, Unix time, or 4
/// Mar, each with or without a weekday and a time. In the system of 1960, a count of seconds runs from that year. An
/// instant is given its date in Sydney. Two-digit years run from 1970 to 2069. Invalid if the text is anything else.
[[nodiscard]] QDate readDate(std::string_view text, const DateStyle& style = {});

/// Invalid unless it falls in 1950 to 2099, so that other numbers do not pass for dates.
[[nodiscard]] QDate numberedDate(double number, DaySystem days);

/// The first whole date inside a file name or a title, day first where the year is not.
[[nodiscard]] QDate findDate(const QString& text);

}  // namespace gw
