#pragma once

#include "table/rows.h"

#include <deque>
#include <string>

/// What the readers of all file formats share.
namespace gw {

/// One request to read a file.
struct Reading {
    const Source& source;
    QIODevice& device;
    const ReadOptions& options;
    const RowHandler& handler;
    const Progress& progress;
};

/// Reads the workbook stream that is stored inside an xls file.
TableFormat readBiff(const Reading& reading, std::string_view stream);

/// The place of the wanted sheet among `format.sheets`, which it also records. Throws FileError.
qsizetype chooseSheet(const Reading& reading, TableFormat& format);

/// Collects the cells of a row, in any order, for the formats that hand over one at a time.
class RowBuilder {
public:
    explicit RowBuilder(const Reading& reading) : reading_(&reading) {}

    void start(qint64 number);
    void setText(std::size_t column, std::string text, bool typed = false);
    void setNumber(std::size_t column, double value);
    /// For a cell that is set already. The text must outlast the row.
    void setLabel(std::size_t column, std::string_view label) { row_.cells.at(column).label = label; }

    /// Hands the row over; false if the handler has had enough.
    bool finish();

private:
    const Reading* reading_;
    std::deque<std::string> texts_;
    std::size_t bytes_ = 0;
    RawRow row_;
};

}  // namespace gw
