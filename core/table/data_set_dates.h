#pragma once

#include <QDate>
#include <QString>

#include <cstdint>
#include <optional>

/// What the display formats of SAS, Stata and SPSS say about dates.
namespace gw {

enum class Package : std::uint8_t { Sas, Stata, Spss };

/// How a variable counts time.
struct TimeScale {
    QDate origin;
    double unitsPerDay = 1;
};

/// Absent unless the display format is one of the package's for a date, or for a date and time.
[[nodiscard]] std::optional<TimeScale> timeScaleOf(const QString& displayFormat, Package package);

/// Why a variable in this format cannot be read as dates, with what to do about it. Empty if the format is a date's
/// that we know, or a plain number's, which says nothing either way.
[[nodiscard]] QString whyNotDates(const QString& displayFormat, Package package);

}  // namespace gw
