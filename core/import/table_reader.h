#pragma once

#include "base/cell.h"
#include "base/error.h"
#include "import/guessing/survey.h"
#include "table/limits.h"

namespace gw {

/// A row that was read and not kept.
struct Problem {
    std::size_t file = 0;  ///< its place among the table's sources
    qint64 row = 0;
    std::optional<std::size_t> position;  ///< of the cell in the file, from 0
    QString sheet;                        ///< if the table was reshaped from a workbook
    QString text;                         ///< with the file, row, column and value
    bool harmless = false;                ///< a footnote, a total or a repeated header
};

/// Rows read = rows kept + bad rows + notes. Blank rows, the header and the titles above it are not counted.
struct ImportReport {
    Mapping mapping;  ///< as resolved
    std::size_t rowsRead = 0;
    std::size_t rowsKept = 0;
    std::size_t badRows = 0;
    std::size_t notes = 0;
    std::vector<Problem> problems;  ///< the first thousand
    QStringList notices;
    QStringList columns;  ///< the keys of those that the files have
    QStringList extraColumns;
    std::uint32_t unfilled = 0;  ///< a bit for each required column that has no value in any row
    char decimalMark = '.';      ///< of the standard columns
    DateOrder dateOrder = DateOrder::DayFirst;

    [[nodiscard]] QString tally() const;
    /// Why there is nothing to use; empty if there is something.
    [[nodiscard]] QString whyEmpty() const;
};

/// One row in the schema's own units.
struct Record {
    std::size_t file = 0;  ///< its place among the table's sources
    qint64 row = 0;
    std::vector<Cell> values;   ///< one for each of the schema's columns
    std::vector<int> decimals;  ///< to how many places each number was written
    QStringList extras;
};

using RecordHandler = std::function<void(const Record&)>;

/// The files leave something open, or have bad rows. The message names the options that would settle it.
struct NeedsDecision : FileError {
    NeedsDecision(const QString& message, QString why) : FileError(message), cause(std::move(why)) {}
    /// For rows that the user may correct or leave out.
    [[nodiscard]] static NeedsDecision ofBadRows(const QString& cause);

    QString cause;  ///< without the options, for the window, which has controls for them
};

/// Reads every row as the survey decided, reporting those that it cannot keep. Throws FileError.
ImportReport readRecords(const TableInput& input, const Survey& survey, const RecordHandler& handler,
                         const Progress& progress = {});

/// Gives a handler for each of that many slices of a table, and forgets what any earlier ones were given.
using SliceHandlers = std::function<std::vector<RecordHandler>(std::size_t slices)>;

/// Reads every row as `readRecords` does, but takes the slices of one large file side by side. If anything in the file
/// must be reported, it starts again with one slice, so that rows have their true numbers.
ImportReport readRecordsInSlices(const TableInput& input, const Survey& survey, const SliceHandlers& handlers,
                                 const Progress& progress = {});

/// Surveys and reads. Throws NeedsDecision if there is a question, or a bad row without the option bad_rows=skip.
ImportReport importTable(const TableInput& input, const RecordHandler& handler, const Progress& progress = {},
                         const TypicalPrice& typicalPrice = {});

/// Surveys and reads as `importTable` does, but through `readRecordsInSlices`.
ImportReport importTableInSlices(const TableInput& input, const SliceHandlers& handlers, const Progress& progress = {});

}  // namespace gw
