#include "import/layout/layout.h"

#include "base/error.h"
#include "base/text.h"
#include "events/source_keys.h"
#include "import/layout/binder.h"
#include "import/layout/data_rows.h"
#include "import/layout/headings.h"
#include "import/layout/proportion.h"
#include "import/layout/row_filters.h"
#include "import/layout/titles.h"
#include "import/mapping/options.h"
#include "table/csv_writer.h"
#include "table/dates.h"
#include "table/numbers.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace gw {
namespace {

/// A row of data may be mostly names and codes, but a header seldom has this many numbers or dates.
constexpr Proportion minValueShare(1, 3);
/// A title block may have a few rows with numbers. After more than this the data have begun.
constexpr int maxValueRowsAboveHeader = 10;
/// A header may leave some columns unnamed, but it fills this much of a typical row, which a title does not.
constexpr Proportion minHeaderFullness(3, 5);

/// How many of the schema's columns a row names, required ones counting double.
int headerScore(const PreviewRow& row, const Schema& schema) {
    int score = 0;
    for (const InputColumn& column : schema.columns) {
        const auto names = [&](const QString& cell) {
            return !cell.isEmpty() && !cell.front().isDigit() && matchHeading(cell, column).rank > 0;
        };
        if (std::ranges::any_of(row.cells, names))
            score += column.required ? 2 : 1;
    }
    return score;
}

bool holdsValues(const PreviewRow& row) {
    const auto isValue = [](const QString& cell) {
        const std::string text = cell.toStdString();
        return readNumber(text, '.') || readNumber(text, ',') || readDate(text).isValid() ||
               readDate(text, {.order = DateOrder::MonthFirst}).isValid();
    };
    return Proportion(std::ranges::count_if(row.cells, isValue), filled(row)) >= minValueShare;
}

struct Header {
    qint64 row = 0;
    int score = 0;
};

/// The row that names most columns. Failing that, the first row about as full as the rest, unless it holds values.
Header findHeader(const std::vector<PreviewRow>& rows, const Schema& schema) {
    Header best;
    std::vector<qsizetype> widths;
    int valueRows = 0;
    for (const PreviewRow& row : rows) {
        widths.push_back(filled(row));
        if (valueRows > maxValueRowsAboveHeader)
            continue;
        if (filled(row) > 1 && holdsValues(row))
            ++valueRows;
        else if (const int score = headerScore(row, schema); score > best.score && filled(row) > 1)
            best = {.row = row.number, .score = score};
    }
    if (best.score > 0 || rows.empty())
        return best;
    std::ranges::sort(widths);
    const auto first = std::ranges::find_if(rows, [&](const PreviewRow& row) {
        return Proportion(filled(row), widths[widths.size() / 2]) >= minHeaderFullness;
    });
    return {.row = holdsValues(*first) ? 0 : first->number};
}

/// The sheet whose header fits best, or else the fullest. Two that fit equally become a question.
void chooseAmongSheets(Layout& layout, const Source& source, const Schema& schema, const Progress& progress) {
    std::pair<int, qsizetype> best{-1, 0};
    QStringList rivals;
    for (const QString& sheet : layout.format.visibleSheets()) {
        std::vector<PreviewRow> rows = previewRows(source, {.sheet = sheet}, 1, previewLength, progress);
        qsizetype cells = 0;
        for (const PreviewRow& row : rows)
            cells += filled(row);
        const std::pair score(findHeader(rows, schema).score, cells);
        if (score.first > best.first)
            rivals.clear();
        if (score.first >= std::max(best.first, 1))
            rivals.append(sheet);
        if (score > best) {
            best = score;
            layout.preview = std::move(rows);
            layout.format.sheet = sheet;
        }
    }
    if (rivals.size() > 1)
        layout.questions.push_back(
            {option::sheet.key(),
             Text::tr("Several sheets of %1 could hold the table: %2.").arg(source.name(), rivals.join(", "))});
    else
        layout.notices.append(Text::tr("The sheet \"%1\" was read.").arg(layout.format.sheet));
}

void nameColumns(Layout& layout) {
    std::vector<std::size_t> widths;
    for (const PreviewRow& row : layout.preview) {
        if (row.number < layout.headerRow)
            layout.title.append(row.cells.join(u' '));
        else if (row.number == layout.headerRow)
            layout.headings = row.cells;
        else
            widths.push_back(static_cast<std::size_t>(row.cells.size()));
    }
    std::ranges::sort(widths);
    layout.width = static_cast<std::size_t>(layout.headings.size());
    // Cells cannot shift in a workbook. In text, a row wider than its header shows that they have.
    if (!widths.empty() && (layout.headerRow == 0 || layout.format.separator == 0))
        layout.width = std::max(layout.width, layout.format.separator == 0 ? widths.back() : widths[widths.size() / 2]);
    layout.headings.resize(static_cast<qsizetype>(layout.width));
    for (qsizetype i = 0; i < layout.headings.size(); ++i) {
        QString& heading = layout.headings[i];
        heading = withoutFormulaGuard(heading.simplified());
        if (heading.isEmpty())
            heading = u'#' + QString::number(i + 1);
    }
}

/// R's write.table gives each row a name, by default its number, with no heading above it.
void skipRowNames(Layout& layout) {
    QStringList names;
    bool usesLastCell = false;
    for (const PreviewRow& row : layout.preview) {
        if (row.number <= layout.headerRow)
            continue;
        const QString& name = row.cells.front();
        if (std::cmp_not_equal(row.cells.size(), layout.width + 1) ||
            (name.toULongLong() == 0 && !isDateCell(name, DayNumbers::Refused)))
            return;
        names.append(name);
        usesLastCell = usesLastCell || !row.cells.back().isEmpty();
    }
    if (layout.headerRow == 0 || !usesLastCell || names.removeDuplicates() > 0)
        return;
    layout.headings.prepend("#1");
    ++layout.width;
    layout.notices.append(
        Text::tr("The header is one cell short, so the first column was taken for the rows' names, as R writes them."));
}

QDate ownDateOf(const Layout& layout, const Source& source, const Mapping& mapping) {
    const QString place = mapping.text(option::nearDate);
    const QDate named = place == option::fromTitle ? QDate() : nearDateIn(source.name());
    const QDate titled = place == option::fromFileName ? QDate() : nearDateIn(layout.title.join(u' '));
    if (!named.isValid() || !titled.isValid())
        return named.isValid() ? named : titled;
    // The name may give the day on which the file was saved, so a disagreement is left to the user.
    constexpr qint64 halfYear = 183;
    return std::abs(named.daysTo(titled)) <= halfYear ? titled : QDate();
}

void layOutReshaped(Layout& layout, const Reshaping& reshaping, const Source& source, const Mapping& mapping,
                    const Progress& progress) {
    layout.headings = reshaping.headings();
    layout.width = static_cast<std::size_t>(layout.headings.size());
    layout.notices = reshaping.notices();
    layout.headerRow = 1;
    layout.preview = {{1, layout.headings}};
    reshaping.read(
        source, layout.read,
        [&](const RawRow& row, const Reshaping::Origin*) {
            layout.preview.push_back(previewOf(row));
            return layout.preview.size() < previewLength;
        },
        progress);
    const bool takesOneSeries = !mapping.schema().find(layout.headings.front());
    if (mapping.has(option::series) ? layout.preview.size() == 1 : takesOneSeries && reshaping.names().size() > 1)
        layout.questions.push_back(seriesQuestion(source, reshaping.names()));
}

}  // namespace

Layout::Layout(const Source& source, const Mapping& mapping, const Progress& progress, const QStringList& earlier)
    : read(mapping.readOptions()) {
    const Schema& schema = mapping.schema();
    preview = previewRows(source, read, 1, previewLength, progress, &format);
    reshaping = Reshaping::find(source, mapping, format, preview, progress);
    if (reshaping) {
        read.separator = format.separator;
        layOutReshaped(*this, *reshaping, source, mapping, progress);
        bindColumns(*this, source, mapping);
        ownDate = ownDateOf(*this, source, mapping);
        return;
    }
    if (read.sheet.isEmpty() && format.sheets.size() > 1)
        chooseAmongSheets(*this, source, schema, progress);
    if (preview.empty())
        throw EmptyFile(Text::tr("%1 is empty.").arg(source.name()));
    if (read.encoding.isEmpty() && format.encoding == "windows-1252")
        notices.append(
            Text::tr("The text is not UTF-8, so it was read as Windows-1252. The option encoding changes that."));
    read.sheet = format.sheet;
    read.separator = format.separator;
    const std::optional<qint64> givenRow = mapping[option::headerRow];
    headerRow = givenRow ? *givenRow : findHeader(preview, schema).row;
    if (headerRow > preview.back().number)
        preview = previewRows(source, read, headerRow, previewLength, progress);
    nameColumns(*this);
    skipRowNames(*this);
    bindColumns(*this, source, mapping, earlier);
    ownDate = ownDateOf(*this, source, mapping);
    if (schema.id == tableId::capitalChanges)
        keepSplitsOnly(*this);
    if (!questions.empty() && format.sheets.size() <= 1 && headerRow == preview.back().number && !givenRow)
        throw EmptyFile(
            Text::tr("%1: %2").arg(source.name(), Text::tr("The table \"%1\" has no rows.").arg(schema.label)));
}

void Layout::readBody(const Source& source, const Reshaping::Handler& handler, const Progress& progress,
                      Slice slice) const {
    if (isLeftOut)
        return;
    ReadOptions options = read;
    options.slice = slice;
    if (reshaping)
        reshaping->read(source, options, handler, progress);
    else
        readRows(
            source, options,
            [&](const RawRow& row) {
                return row.number <= headerRow || (filter && !filter(row)) || handler(row, nullptr);
            },
            progress);
}

}  // namespace gw
