#include "table/reading.h"

#include "base/error.h"
#include "base/text.h"
#include "table/limits.h"

#include <cmath>

namespace gw {

qsizetype chooseSheet(const Reading& reading, TableFormat& format) {
    if (format.sheets.isEmpty())
        throw FileError(Text::tr("%1 has no worksheets.").arg(reading.source.name()));
    format.sheet = reading.options.sheet.isEmpty() ? format.visibleSheets().value(0, format.sheets.front())
                                                   : reading.options.sheet;
    if (!format.sheets.contains(format.sheet))
        throw FileError(Text::tr("%1 has no sheet \"%2\". Its sheets are: %3.")
                            .arg(reading.source.name(), format.sheet, format.sheets.join(", ")));
    return format.sheets.indexOf(format.sheet);
}

void RowBuilder::start(qint64 number) {
    row_.number = number;
    row_.cells.clear();
    texts_.clear();
    bytes_ = 0;
}

void RowBuilder::setText(std::size_t column, std::string text, bool typed) {
    if (column >= limits::columns || texts_.size() >= limits::columns)
        limits::refuseColumns(reading_->source.name(), row_.number);
    bytes_ += text.size();
    if (text.size() > limits::cellBytes || bytes_ > limits::rowBytes)
        limits::refuseCell(reading_->source.name(), row_.number);
    row_.cells.resize(std::max(row_.cells.size(), column + 1));
    row_.cells[column] = {.text = texts_.emplace_back(std::move(text)), .typed = typed};
}

void RowBuilder::setNumber(std::size_t column, double value) {
    if (std::isfinite(value))
        setText(column, exactNumber(value).toStdString(), /*typed=*/true);
}

bool RowBuilder::finish() {
    reading_->progress.checkpoint();
    return reading_->handler(row_);
}

}  // namespace gw
