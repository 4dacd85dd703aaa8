#include "table/resource_table.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "table/rows.h"

namespace gw {

QString ResourceRow::text(const QString& heading) const {
    if (!headings_.contains(heading))
        throw FileError(Text::tr("%1 has no column \"%2\".").arg(file_, heading));
    return cells_.value(headings_.indexOf(heading));
}

std::optional<double> ResourceRow::optionalNumber(const QString& heading) const {
    return text(heading).isEmpty() ? std::nullopt : std::optional(number(heading));
}

double ResourceRow::number(const QString& heading) const {
    bool ok = false;
    const double value = text(heading).toDouble(&ok);
    if (!ok)
        throw FileError(file_ + ": " + Text::tr("\"%1\" is not a number").arg(text(heading)));
    return value;
}

std::vector<ResourceRow> resourceTable(const QString& path) {
    QStringList headings;
    std::vector<ResourceRow> rows;
    readRows({.path = path, .contents = readFile(":/" + path)}, {.separator = ','}, [&](const RawRow& row) {
        QStringList cells;
        for (const RawCell& cell : row.cells)
            cells.append(decodeText(cell.text));
        if (headings.isEmpty())
            headings = cells;
        else
            rows.emplace_back(path, headings, cells);
        return true;
    });
    return rows;
}

}  // namespace gw
