#include "import/layout/preview.h"

#include <algorithm>

namespace gw {
namespace {

/// No heading or value is longer than this, and cutting a cell bounds the memory that a preview takes.
constexpr qsizetype maxPreviewCellLength = 1000;

}  // namespace

qsizetype filled(const PreviewRow& row) {
    return std::ranges::count_if(row.cells, [](const QString& cell) { return !cell.isEmpty(); });
}

PreviewRow previewOf(const RawRow& row) {
    PreviewRow preview{.number = row.number};
    for (const RawCell& cell : row.cells)
        preview.cells.append(decodeText(cell.shown()).left(maxPreviewCellLength));
    return preview;
}

std::vector<PreviewRow> previewRows(const Source& source, const ReadOptions& options, qint64 from, std::size_t count,
                                    const Progress& progress, TableFormat* format) {
    std::vector<PreviewRow> rows;
    bool legacy = false;
    TableFormat found = readRows(
        source, options,
        [&](const RawRow& raw) {
            if (raw.number < from)
                return true;
            PreviewRow row = previewOf(raw);
            legacy = legacy || std::ranges::any_of(raw.cells, [](const RawCell& cell) { return !isUtf8(cell.text); });
            if (filled(row) > 0)
                rows.push_back(std::move(row));
            return rows.size() < count;
        },
        progress);
    if (legacy)
        found.encoding = "windows-1252";
    if (format != nullptr)
        *format = found;
    return rows;
}

}  // namespace gw
