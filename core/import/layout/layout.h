#pragma once

#include "base/error.h"
#include "import/layout/reshaping.h"
#include "import/mapping/mapping.h"

namespace gw {

/// Where a column's values come from in one file.
struct Binding {
    std::vector<std::size_t> positions;  ///< the first of these with a value gives it
    std::optional<std::string> constant;
    bool signIsFlag = false;  ///< a minus marks a midpoint, as in CRSP's prices

    [[nodiscard]] bool isBound() const { return !positions.empty() || constant; }
};

/// A decision that the files leave open, and the option that settles it.
struct Question {
    QString option;
    QString text;
};

/// Leaves out the rows that are not part of the table, such as another index's.
using RowFilter = std::function<bool(const RawRow&)>;

/// A file has nothing in it but, at most, headings.
struct EmptyFile : FileError {
    using FileError::FileError;
};

/// Where the table lies in one file, and which of its columns is which.
struct Layout {
    /// `earlier` is as for `bindColumns`. Throws FileError.
    Layout(const Source& source, const Mapping& mapping, const Progress& progress, const QStringList& earlier = {});
    /// For a file that is left out of its table, and gives no rows.
    explicit Layout(const Schema& schema) : bindings(schema.columns.size()), isLeftOut(true) {}

    /// Hands over the rows under the header.
    void readBody(const Source& source, const Reshaping::Handler& handler, const Progress& progress,
                  Slice slice = {}) const;

    ReadOptions read;
    TableFormat format;
    std::optional<Reshaping> reshaping;  ///< if present, the members below describe the long table
    std::vector<PreviewRow> preview;     ///< the first rows that are not blank
    QStringList title;                   ///< each row above the header
    qint64 headerRow = 0;                ///< 0 if there is none
    QStringList headings;                ///< "#3" for an unnamed column
    std::size_t width = 0;               ///< a value beyond this many cells means that a row's cells have shifted
    std::vector<Binding> bindings;       ///< one for each of the schema's columns
    QStringList choices;                 ///< the bindings, as a mapping writes them
    std::vector<std::size_t> extras;
    std::vector<Question> questions;
    QStringList notices;
    RowFilter filter;   ///< null if every row counts
    QString ownTicker;  ///< if the file's name or title gives the ticker
    QDate ownDate;      ///< from the file's name or title, for dates with no year
    bool isLeftOut = false;

    /// The heading of one of the schema's columns; empty if no column of the file is bound to it.
    [[nodiscard]] QString headingOf(std::size_t column) const {
        const std::vector<std::size_t>& positions = bindings[column].positions;
        return positions.empty() ? QString() : headings[static_cast<qsizetype>(positions.front())];
    }
};

}  // namespace gw
