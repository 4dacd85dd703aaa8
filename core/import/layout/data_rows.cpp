#include "import/layout/data_rows.h"

#include "table/dates.h"
#include "table/numbers.h"

#include <algorithm>
#include <optional>
#include <string>

namespace gw {
namespace {

/// Day 7,000 is in 1979 as SAS counts and in 1989 as R does. A smaller number is likelier to be a price.
constexpr double minDayNumber = 7000;

bool isNumberCell(const QString& cell) {
    const std::string text = cell.toStdString();
    return readNumber(text, '.') || readNumber(text, ',');
}

bool isDataRow(const PreviewRow& row) {
    bool dated = false;
    DayNumbers dayNumbers = DayNumbers::Allowed;  // only in the first cell that is not blank
    int numbers = 0;
    for (const QString& cell : row.cells) {
        if (cell.isEmpty())
            continue;
        if (dated && (isNumberCell(cell) || meansMissing(cell.toStdString())))
            return true;
        dated = dated || isDateCell(cell, dayNumbers);
        dayNumbers = DayNumbers::Refused;
        numbers += isNumberCell(cell) ? 1 : 0;
    }
    return dated && numbers > 0 && numbers + 1 == filled(row) && isDateCell(row.cells.back(), DayNumbers::Refused);
}

}  // namespace

bool isDateCell(const QString& cell, DayNumbers dayNumbers) {
    const std::string text = cell.toStdString();
    if (const std::optional<WrittenNumber> number = readNumber(text, '.'))
        return dayNumbers == DayNumbers::Allowed && number->value > minDayNumber &&
               (readDate(text, {.order = DateOrder::YearFirst}).isValid() || number->value < dayNumberLimit);
    return readDate(text).isValid() || readDate(text, {.order = DateOrder::MonthFirst}).isValid();
}

std::size_t firstDataRow(const std::vector<PreviewRow>& rows) {
    auto first = static_cast<std::size_t>(std::ranges::find_if(rows, isDataRow) - rows.begin());
    while (first > 1 && first < rows.size() && filled(rows[first - 1]) == 1 &&
           isDateCell(rows[first - 1].cells.join(QString()), DayNumbers::Refused))
        --first;
    return first;
}

}  // namespace gw
