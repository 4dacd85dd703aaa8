#include "import/layout/reshaping.h"

#include "base/parallel.h"
#include "events/column_keys.h"
#include "events/source_keys.h"
#include "import/layout/headings.h"
#include "import/layout/titles.h"
#include "import/mapping/options.h"
#include "table/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace gw {
namespace {

/// The longest names of fields, such as "adjusted closing price", have this many words.
constexpr qsizetype maxFieldWords = 3;
/// A notice names only the first few series, so that it fits on a line.
constexpr qsizetype maxSeriesNamed = 4;
/// A notice names only the first few skipped sheets, so that it fits on a line.
constexpr qsizetype maxSheetsNamed = 8;

/// Options that name the file's own rows or columns were written for it as it stands.
bool mayBeWide(const Mapping& mapping) {
    const Schema& schema = mapping.schema();
    const auto isNamed = [&](const InputColumn& column) {
        return column.required && mapping.has(option::sourceOf(column));
    };
    return schema.id != tableId::events && schema.id != tableId::findings &&
           std::ranges::any_of(schema.columns, &InputColumn::isNumeric) && !mapping.has(option::layout) &&
           !mapping.has(option::headerRow) && std::ranges::none_of(schema.columns, isNamed);
}

/// What a sheet's name, a title or the file's name calls the numbers; failing those, the table's main column.
QString unnamedField(const QStringList& titles, const Schema& schema) {
    static const QRegularExpression breaks("[ _,()-]+");
    const InputColumn& main = *std::ranges::find_if(schema.columns, &InputColumn::isNumeric);
    const auto isField = [&](const QString& text) {
        return std::ranges::any_of(schema.columns, [&](const InputColumn& column) {
            return column.isNumeric() && matchHeading(text, column).rank > 0;
        });
    };
    // A sheet of highs, or of market values, is not taken for closes.
    if (const QString& sheet = titles.front();
        isKnownField(sheet) && matchHeading(sheet, main).rank != HeadingMatch::general && plainHeading(sheet) != "date")
        return sheet;
    for (const QString& title : titles) {
        const QStringList words = title.split(breaks, Qt::SkipEmptyParts);
        for (qsizetype length = std::min<qsizetype>(words.size(), maxFieldWords); length > 0; --length)
            for (qsizetype start = 0; start + length <= words.size(); ++start)
                if (const QString text = words.mid(start, length).join(u' ');
                    text.size() > 1 && isField(text) && matchHeading(text, main).rank == 0)
                    return text;
    }
    return main.kind == InputColumn::Kind::Rate ? "Rate" : main.key;
}

/// Copies one series' cells from a wide row. Returns false if the series has nothing in that row.
bool fillLongRow(RawRow& out, const RawRow& row, const Reshaping::Origin& origin, std::size_t columns) {
    out.cells.assign(columns, {});
    out.cells[0] = {.text = origin.name};
    bool any = false;
    for (std::size_t column = 1; column < origin.positions.size(); ++column) {
        if (const std::optional<std::size_t> position = origin.positions[column];
            position && *position < row.cells.size()) {
            out.cells[column] = row.cells[*position];
            any = any || (position != origin.sharedDate && !isBlank(out.cells[column]));
        }
    }
    return any;
}

}  // namespace

std::optional<Reshaping> Reshaping::find(const Source& source, const Mapping& mapping, const TableFormat& format,
                                         const std::vector<PreviewRow>& firstRows, const Progress& progress) {
    const Schema& schema = mapping.schema();
    const bool forced = mapping[option::layout] == TableShape::Wide;
    if (!forced && !mayBeWide(mapping))
        return std::nullopt;
    Reshaping found;
    found.headings_.append(schema.columns.front().kind == InputColumn::Kind::Date ? "series"
                                                                                  : schema.columns.front().key);
    const QStringList sheets = mapping.has(option::sheet) || format.visibleSheets().isEmpty()
                                   ? QStringList{format.sheet}
                                   : format.visibleSheets();
    QStringList skipped;
    bool bySheetAlone = true;
    for (const QString& sheet : sheets) {
        const std::optional<WideSheet> wide = findWideSheet(
            sheet == format.sheet ? firstRows : previewRows(source, {.sheet = sheet}, 1, previewLength, progress),
            schema, sheet, forced);
        if (wide)
            found.add(sheet, *wide, mapping, source.name());
        else
            skipped.append(sheet);
        bySheetAlone = bySheetAlone && (!wide || wide->namedBySheet);
    }
    // One sheet with a name like a ticker's is weak evidence beside a file that is named for one.
    const bool weak = bySheetAlone && found.parts_.size() == 1 && !forced &&
                      (!schema.find(column::ticker) || !tickerInFileName(source.name()).isEmpty());
    if (found.parts_.empty() && forced)
        throw FileError(Text::tr("%1 has no column of dates with series beside it.").arg(source.name()));
    if (found.parts_.empty() || weak)
        return std::nullopt;
    found.names_.removeDuplicates();
    if (found.headings_.contains("units_per_aud") && found.headings_.contains(column::audPerUnit))
        throw FileError(Text::tr("%1 quotes some rates each way round. Put them in two files.").arg(source.name()));
    found.notices_.prepend(Text::tr("The table was reshaped to a row for each series and date. Series: %1 (%2).")
                               .arg(formatCount(found.names_.size()), shortList(found.names_, maxSeriesNamed)));
    if (!skipped.isEmpty())
        found.notices_.append(Text::tr("Sheets that hold no series, and were skipped: %1.")
                                  .arg(skipped.mid(0, maxSheetsNamed).join(", ")));
    found.notices_.removeDuplicates();
    return found;
}

std::size_t Reshaping::columnFor(const QString& field) {
    const auto same = [&](const QString& heading) { return heading.compare(field, Qt::CaseInsensitive) == 0; };
    const auto found = std::ranges::find_if(std::as_const(headings_), same);
    if (found != headings_.cend())
        return static_cast<std::size_t>(found - headings_.cbegin());
    headings_.append(field);
    return static_cast<std::size_t>(headings_.size() - 1);
}

void Reshaping::add(const QString& sheet, const WideSheet& wide, const Mapping& mapping, const QString& fileName) {
    Part& part = parts_.emplace_back(Part{sheet, wide.lastHeadingRow, wide.width});
    const QString unnamed =
        unnamedField(QStringList{sheet} + wide.titles + QStringList{fileName.section(u'.', 0, 0)}, mapping.schema());
    notices_ += wide.notices;
    for (const SeriesColumns& series : wide.series) {
        names_.append(series.name);
        if (mapping.has(option::series) && series.name.compare(mapping.text(option::series), Qt::CaseInsensitive) != 0)
            continue;
        Origin& origin = part.series.emplace_back(Origin{sheet, series.name.toStdString(), {}, series.sharedDate});
        const auto place = [&](const QString& field, std::size_t position) {
            const std::size_t column = columnFor(field);
            origin.positions.resize(std::max(origin.positions.size(), column + 1));
            origin.positions[column] = position;
        };
        if (series.sharedDate)
            place("Date", *series.sharedDate);
        for (const auto& [field, position] : series.fields) {
            place(field.isEmpty() ? unnamed : field, position);
            if (const QString notice = Text::tr("Columns that name no field were read as \"%1\".").arg(unnamed);
                field.isEmpty() && !notices_.contains(notice))
                notices_.append(notice);
        }
    }
}

void Reshaping::read(const Source& source, ReadOptions options, const Handler& handler,
                     const Progress& progress) const {
    const QuietProgress quiet(progress);
    bool wanted = true;
    RawRow out;
    for (std::size_t i = 0; i < parts_.size() && wanted; ++i) {
        const Part& part = parts_[i];
        options.sheet = part.sheet;
        progress.report(i, parts_.size());
        std::size_t narrowest = part.width;
        const auto spread = [&](const RawRow& row) {
            if (row.number <= part.lastHeadingRow)
                return true;
            // The signs of a row that has slipped, or is cut short, are passed on to each of its long rows.
            const auto stray = std::find_if_not(row.cells.begin() +
                                                    static_cast<std::ptrdiff_t>(std::min(part.width, row.cells.size())),
                                                row.cells.end(), isBlank);
            out.number = row.number;
            out.unterminated = row.unterminated && row.cells.size() < narrowest;
            narrowest = std::min(narrowest, row.cells.size());
            for (auto origin = part.series.begin(); origin != part.series.end() && wanted; ++origin) {
                if (!fillLongRow(out, row, *origin, static_cast<std::size_t>(headings_.size())))
                    continue;
                if (stray != row.cells.end())
                    out.cells.push_back(*stray);
                wanted = handler(out, &*origin);
            }
            return wanted;
        };
        readRows(source, options, spread, parts_.size() == 1 ? progress : quiet);
    }
}

}  // namespace gw
