#pragma once

#include "exhibit/exhibit.h"

class QJsonValue;

/// The formats in which a table is exported. In each of them a user's text stays text, and never becomes markup or a
/// formula.
namespace gw {

/// CSV with numbers at full precision. The title and note are left out, but simulated data get a column that says so.
[[nodiscard]] QByteArray toCsv(const Table& table);

/// Tab-separated text for pasting, with the numbers rounded as they are shown.
[[nodiscard]] QString toTabbed(const Table& table);

/// HTML that Word and Excel paste as a table.
[[nodiscard]] QString toHtml(const Table& table);

/// A `table` environment, or for a long or wide table several parts that each fit a page. It needs the booktabs
/// package.
[[nodiscard]] QString toLatex(const Table& table);

/// Plain text with the columns aligned, for a terminal.
[[nodiscard]] QString toPlainText(const Table& table);

/// A workbook with a sheet for each table, and numbers as numbers. Throws FileError.
[[nodiscard]] QByteArray toXlsx(const std::vector<Table>& tables);

/// An array with an object for each row, keyed by column. If the rows have keys, the result is one object keyed by row.
[[nodiscard]] QJsonValue rowsJson(const Table& table);

/// Removes the control characters and non-characters that XML forbids. Tabs and line feeds stay.
[[nodiscard]] QString printable(QString text);

}  // namespace gw
