#pragma once

#include "exhibit/exhibit.h"

class QJsonValue;

/// A table in each form that it leaves the program in. Text stays text in all of them.
namespace gw {

/// Numbers at full precision. The title and note are left out, but simulated data get a column that says so.
[[nodiscard]] QByteArray toCsv(const Table& table);

/// For pasting: as shown, between tabs.
[[nodiscard]] QString toTabbed(const Table& table);

/// For pasting into Word or Excel as a table.
[[nodiscard]] QString toHtml(const Table& table);

/// A `table` environment, or for a long or wide table several parts that each fit a page. It needs the booktabs
/// package.
[[nodiscard]] QString toLatex(const Table& table);

/// Aligned for a terminal.
[[nodiscard]] QString toPlainText(const Table& table);

/// A workbook with a sheet for each table, and numbers as numbers. Throws FileError.
[[nodiscard]] QByteArray toXlsx(const std::vector<Table>& tables);

/// A list of objects, by the columns' keys. Where rows have keys of their own, one object by those.
[[nodiscard]] QJsonValue rowsJson(const Table& table);

/// Without the control characters that XML forbids.
[[nodiscard]] QString printable(QString text);

}  // namespace gw
