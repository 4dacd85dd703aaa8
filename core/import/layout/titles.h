#pragma once

#include <QDate>
#include <QStringList>

namespace gw {

// What a file's name, or the title above its table, says of the whole table. Each is empty if it says nothing.

/// The ticker in a name such as "BHP.AX.csv", "cba.csv" or "BHP Historical Data.csv".
[[nodiscard]] QString tickerInFileName(const QString& name);
/// The ticker in a title, if it is in a vendor's form or follows a label such as "Ticker:".
[[nodiscard]] QString tickerInTitle(const QString& title);
/// The date in a name or title, or the middle of the month, year or financial year that it names.
[[nodiscard]] QDate nearDateIn(const QString& text);
/// The codes in a line such as "Missing data are indicated by -99.99 or -999".
[[nodiscard]] QStringList missingCodesIn(const QString& line);

}  // namespace gw
