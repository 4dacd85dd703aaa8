#pragma once

#include "table/reading.h"

class QXmlStreamReader;

namespace gw {

/// What the workbook formats share, so that one workbook gives the same cells in each.

/// Stands for a formula that has no result yet.
inline constexpr std::string_view uncalculated = "#UNCALCULATED!";

enum class Shown : std::uint8_t { Plain, Date, Percent };

/// From a number format's id, and its code if the workbook gives one.
[[nodiscard]] Shown shownBy(int id, QString code);

void setWorkbookNumber(RowBuilder& row, std::size_t column, double number, Shown shown, DaySystem days);

[[nodiscard]] std::string workbookText(QString text);

/// An attribute of the current element, in whatever namespace; empty if it has none of that name.
[[nodiscard]] QString attribute(const QXmlStreamReader& xml, QStringView name);

[[noreturn]] void refuseWorkbook(const Source& source);
/// Throws FileError if shared strings of this size pass the limit.
void checkWorkbookText(const Source& source, qint64 bytes);

}  // namespace gw
