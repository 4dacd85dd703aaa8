#pragma once

#include "import/layout/preview.h"
#include "import/mapping/schema.h"

namespace gw {

/// One share's, index's or currency's columns in a wide table.
struct SeriesColumns {
    QString name;
    std::optional<std::size_t> sharedDate;                ///< if it has no dates of its own
    std::vector<std::pair<QString, std::size_t>> fields;  ///< heading and position; the heading may be empty
};

/// A sheet whose series are named in its headings, or by the sheet itself, rather than down a column.
struct WideSheet {
    qint64 lastHeadingRow = 0;
    std::size_t width = 0;
    std::vector<SeriesColumns> series;
    QStringList titles;  ///< texts in the headings that may say what an unnamed field is
    QStringList notices;
    bool namedBySheet = false;
};

/// Absent if the rows are an ordinary table. With `forced`, any heading will do as a name.
[[nodiscard]] std::optional<WideSheet> findWideSheet(const std::vector<PreviewRow>& rows, const Schema& schema,
                                                     const QString& sheet, bool forced);

}  // namespace gw
