#pragma once

#include "import/layout/wide_sheet.h"
#include "import/mapping/mapping.h"
#include "import/mapping/options.h"

namespace gw {

/// Turns a column, a block or a sheet for each series into one long table, with a row for each series and date.
class Reshaping {
public:
    /// Where a long row came from.
    struct Origin {
        QString sheet;
        std::string name;
        std::vector<std::optional<std::size_t>> positions;  ///< of each long column, in the file
        std::optional<std::size_t> sharedDate;
    };
    /// The origin is null for a row of an ordinary table.
    using Handler = std::function<bool(const RawRow&, const Origin*)>;

    /// Absent if the file is an ordinary table, or the mapping treats it as one. Throws FileError.
    [[nodiscard]] static std::optional<Reshaping> find(const Source& source, const Mapping& mapping,
                                                       const TableFormat& format,
                                                       const std::vector<PreviewRow>& firstRows,
                                                       const Progress& progress);

    /// The long table's headings. The first is that of the series' names.
    [[nodiscard]] const QStringList& headings() const { return headings_; }
    [[nodiscard]] const QStringList& names() const { return names_; }
    [[nodiscard]] const QStringList& notices() const { return notices_; }

    /// Each long row has the number of the row that it came from.
    void read(const Source& source, ReadOptions options, const Handler& handler, const Progress& progress) const;

private:
    struct Part {
        QString sheet;
        qint64 lastHeadingRow = 0;
        std::size_t width = 0;
        std::vector<Origin> series;
    };

    void add(const QString& sheet, const WideSheet& wide, const Mapping& mapping, const QString& fileName);
    std::size_t columnFor(const QString& field);

    QStringList headings_;
    QStringList names_;
    QStringList notices_;
    std::vector<Part> parts_;
};

}  // namespace gw
