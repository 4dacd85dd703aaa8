#pragma once

#include "stats/progress.h"
#include "table/dates.h"

#include <QByteArray>
#include <QStringList>

#include <functional>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

class QIODevice;

namespace gw {

/// A file, or a table held in memory, such as one pasted from the clipboard.
struct Source {
    QString path;  ///< for a pasted one, just a name
    std::optional<QByteArray> contents;
    QString folder;           ///< the folder that the user gave, if the file was found in one
    bool isUnpacked = false;  ///< its contents came from a zip archive, and its path leads through that

    [[nodiscard]] bool isPasted() const { return contents && !isUnpacked; }
    [[nodiscard]] QString name() const;

    /// Throws FileError.
    [[nodiscard]] std::unique_ptr<QIODevice> open() const;
};

struct RawCell {
    std::string_view text;   ///< UTF-8 or Windows-1252; see decodeText
    bool typed = false;      ///< the file stored a number or a date, which is written here with a point, or as ISO
    std::string_view label;  ///< what SAS or Stata shows for this number

    [[nodiscard]] std::string_view shown() const { return label.empty() ? text : label; }
};

/// Its cells last only until the handler returns.
struct RawRow {
    qint64 number = 0;  ///< from 1, as an editor or spreadsheet counts
    std::vector<RawCell> cells;
    bool unterminated = false;  ///< the text ended without a line break
};

/// Returns false to stop reading.
using RowHandler = std::function<bool(const RawRow&)>;

/// Whole lines of a plain text file, by their bytes.
struct Slice {
    qint64 begin = 0;
    qint64 end = std::numeric_limits<qint64>::max();
};

/// Empty values are detected.
struct ReadOptions {
    QString sheet;
    QString encoding;
    char separator = 0;
    Slice slice;  ///< unless it is the first, its rows have numbers beyond any real one
};

/// What reading found out.
struct TableFormat {
    QStringList sheets;
    QStringList hiddenSheets;  ///< those of them that a spreadsheet would not show
    QString sheet;
    QString encoding;
    char separator = 0;
    std::optional<DaySystem> days;  ///< how its own program numbers days
    QStringList lostLabels;         ///< variables whose value labels are kept in a file that is not there
    std::map<QString, QString>
        notDates;  ///< variables whose format rules out reading them as dates, each with the reason

    [[nodiscard]] QStringList visibleSheets() const;
};

/// Streams the rows of a file in any of `fileFormats`: of one sheet if it is a workbook, and after a row of variables'
/// names if it is a data set. The contents decide the format, not the name. Throws FileError.
TableFormat readRows(const Source& source, const ReadOptions& options, const RowHandler& handler,
                     const Progress& progress = {});

/// A plain text file of 2 to 512 MiB in up to sixteen slices; any other file in one. A cut may fall inside a quoted
/// cell, and then reading the slice before it throws.
[[nodiscard]] std::vector<Slice> slicesOf(const Source& source, const TableFormat& format);

/// UTF-8 if it is valid as that, otherwise Windows-1252; trimmed, and without invisible marks.
[[nodiscard]] QString decodeText(std::string_view bytes);
[[nodiscard]] bool isUtf8(std::string_view bytes);

[[nodiscard]] bool isBlank(const RawCell& cell);

/// Files as they are, and the table files of each folder or zip archive in order of name. Throws FileError if one of
/// those has none.
[[nodiscard]] std::vector<Source> sourcesAt(const QStringList& paths);

/// The first few, and how many there are if there are more.
[[nodiscard]] QString namesOf(const std::vector<Source>& sources);

}  // namespace gw
