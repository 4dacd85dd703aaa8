#pragma once

#include "import/mapping.h"

#include <QDate>

namespace gw {

struct PreviewRow {
    qint64 number = 0;
    QStringList cells;
};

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

/// Where the table lies in one file, and which of its columns is which.
struct Layout {
    /// Throws FileError.
    Layout(const Source& source, const Mapping& mapping, const Progress& progress);

    ReadOptions read;
    TableFormat format;
    std::vector<PreviewRow> preview;  ///< the first rows that are not blank
    QStringList title;                ///< each row above the header
    qint64 headerRow = 0;             ///< 0 if there is none
    QStringList headings;             ///< "#3" for an unnamed column
    std::size_t width = 0;            ///< a value beyond this many cells means that a row has slipped
    std::vector<Binding> bindings;    ///< one for each of the schema's columns
    QStringList choices;              ///< the same, as a mapping writes them
    std::vector<std::size_t> extras;
    std::vector<Question> questions;
    QStringList notices;

    /// Over one of the schema's columns; empty if no column of the file is bound to it.
    [[nodiscard]] QString headingOf(std::size_t column) const {
        const std::vector<std::size_t>& positions = bindings[column].positions;
        return positions.empty() ? QString() : headings[static_cast<qsizetype>(positions.front())];
    }
};

/// Up to `count` rows from row number `from`, for showing a problem in its place.
[[nodiscard]] std::vector<PreviewRow> previewRows(const Source& source, const ReadOptions& options, qint64 from,
                                                  std::size_t count, const Progress& progress = {},
                                                  TableFormat* format = nullptr);

}  // namespace gw
