#include "import/file_reader.h"

#include "base/text.h"
#include "events/column_keys.h"
#include "events/source_keys.h"
#include "import/column_reader.h"
#include "import/layout/values.h"
#include "table/csv_writer.h"
#include "table/tickers.h"
#include "table/vocabulary.h"
#include "table/workbook_cells.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

using Kind = InputColumn::Kind;

/// Bad rows beyond this many are counted and not listed, which bounds the size of a report.
constexpr std::size_t maxBadRowsListed = 1000;
/// Footnotes and totals matter less than bad rows, so fewer are listed.
constexpr std::size_t maxNotesListed = 100;
/// A folder of thousands of files could otherwise give a notice for each.
constexpr qsizetype maxReportNotices = 50;

/// Why a row is not kept: it is a note, such as a footnote or a total, or it is bad.
enum class RowFault : std::uint8_t { Note, Bad };

/// Reads one file's rows into the report.
class FileReader {
public:
    FileReader(const TableInput& input, const Survey& survey, std::size_t file, ImportReport& report)
        : columns_(input.mapping.schema().columns), layout_(survey.layouts[file]), name_(input.sources[file].name()),
          file_(file), report_(report), type_(input.mapping.schema().find(column::dividendType)),
          dividend_(input.mapping.schema().find(column::dividend).value_or(0)) {
        record_.values.resize(columns_.size());
        record_.decimals.resize(columns_.size());
        record_.file = file;
        for (std::size_t c = 0; c < columns_.size(); ++c) {
            if (!layout_.bindings[c].isBound())
                continue;
            const std::vector<std::size_t>& positions = layout_.bindings[c].positions;
            readers_.push_back({c, positions.size() == 1 ? positions.front() : limits::columns,
                                ColumnReader(columns_[c], survey, layout_, c)});
            if (!date_ && columns_[c].kind == Kind::Date && !layout_.bindings[c].constant)
                date_ = c;
            if (readers_.back().reader.isFrankedAmount())
                frankedAmount_ = c;
            if (!report.columns.contains(columns_[c].key))
                report.columns.append(columns_[c].key);
        }
        QStringList own;
        for (const std::size_t position : layout_.extras) {
            QString heading = layout_.headings[static_cast<qsizetype>(position)];
            // Its name must not shadow another column's in a condition or in a saved file.
            while (own.contains(heading) ||
                   std::ranges::any_of(schemaFor(tableId::events).columns, [&](const InputColumn& c) {
                       return plainHeading(c.key) == plainHeading(heading);
                   }))
                heading += "_other";
            own.append(heading);
            if (!report.extraColumns.contains(heading))
                report.extraColumns.append(heading);
            extraPlaces_.push_back(report.extraColumns.indexOf(heading));
        }
    }

    void take(const RawRow& row, const Reshaping::Origin* origin, const RecordHandler& handler) {
        if (std::ranges::all_of(row.cells, isBlank))
            return;
        origin_ = origin;
        ++report_.rowsRead;
        const ColumnReader* failed = nullptr;
        std::size_t failedColumn = 0;
        for (auto& [c, position, reader] : readers_) {
            const bool isRead = position < row.cells.size()  // the usual case, without copying the cell
                                    ? reader.read(row.cells[position], record_.values[c], record_.decimals[c])
                                    : readGathered(reader, c, row);
            if (!isRead && failed == nullptr) {
                failed = &reader;
                failedColumn = c;
            }
        }
        if (failed == nullptr && isOrdinary(row)) {
            keep(row, handler);
            return;
        }
        if (failed != nullptr && type_ && isNotDividend(cellFor(layout_.bindings[*type_], row).shown()))
            report(row, positionOf(*type_, row), Text::tr("is not a dividend, so its row was left out"),
                   RowFault::Note);
        else if (isNote(row))
            report(row, std::ranges::find_if_not(ownCells(row), isBlank) - std::span(row.cells).begin(),
                   Text::tr("is not a row of data"), RowFault::Note);
        else if (const std::optional<std::size_t> stray = strayCell(row))
            report(row, stray,
                   Text::tr("lies beyond the last heading; a separator inside a value may have shifted the row"));
        else if (failed != nullptr)
            report(row, positionOf(failedColumn, row), failed->faultOf(cellFor(layout_.bindings[failedColumn], row)));
        else if (const std::optional<std::size_t> formula = uncalculatedExtra(row))
            report(row, formula, ColumnReader::uncalculatedText());
        else if (row.unterminated &&
                 (origin != nullptr || (row.cells.size() < narrowest_ && narrowest_ <= layout_.width)))
            report(row, row.cells.size() - 1,
                   Text::tr("ends the file in the middle of a row, so the file may be cut short"));
        else
            keep(row, handler);
    }

    void finish() {
        for (const auto& [c, position, reader] : readers_)
            for (const QString& notice : reader.notices())
                if (report_.notices.size() < maxReportNotices && !report_.notices.contains(notice))
                    report_.notices.append(notice);
    }

private:
    struct BoundColumn {
        std::size_t column = 0;
        std::size_t position = 0;  ///< of its one cell; beyond any row if it has several, or a fixed value
        ColumnReader reader;
    };

    bool readGathered(ColumnReader& reader, std::size_t c, const RawRow& row) {
        return reader.read(cellFor(layout_.bindings[c], row), record_.values[c], record_.decimals[c]);
    }

    /// Whether a row whose cells were all read needs none of the other tests. Nearly every row is one.
    [[nodiscard]] bool isOrdinary(const RawRow& row) const {
        return date_ && std::holds_alternative<QDate>(record_.values[*date_]) && row.cells.size() <= layout_.width &&
               layout_.extras.empty() && !row.unterminated;
    }

    /// The row's cells, without the series' name that reshaping put first.
    [[nodiscard]] std::span<const RawCell> ownCells(const RawRow& row) const {
        return std::span(row.cells).subspan(origin_ != nullptr ? 1 : 0);
    }

    /// Footnotes, totals and repeated headers have no date, and either no ticker or nothing else.
    [[nodiscard]] bool isNote(const RawRow& row) const {
        bool numbers = false;

        for (const auto& [c, position, reader] : readers_) {
            const bool own = !layout_.bindings[c].constant;
            if (own && (std::holds_alternative<QDate>(record_.values[c]) ||
                        (columns_[c].kind == Kind::Choice && !isEmpty(record_.values[c]))))
                return false;
            numbers = numbers || (own && std::holds_alternative<double>(record_.values[c]) &&
                                  !isBlank(cellFor(layout_.bindings[c], row)));
        }
        bool wantsDate = false;
        QString ticker;
        for (const auto& [c, position, reader] : readers_) {
            wantsDate = wantsDate || (columns_[c].kind == Kind::Date && !layout_.bindings[c].constant);
            if (columns_[c].kind == Kind::Ticker && !layout_.bindings[c].constant && origin_ == nullptr)
                ticker = exactText(record_.values[c]);
        }
        // TOTAL labels a sum only where a row of data would have had a date.
        const bool isFirm = looksLikeTicker(ticker) && !(wantsDate && isWordForTotal(ticker));
        const auto filled = std::ranges::count_if(ownCells(row), std::not_fn(isBlank));
        const QString first = decodeText(std::ranges::find_if_not(ownCells(row), isBlank)->text).simplified();
        if (layout_.headerRow > 0 && !numbers && layout_.headings.contains(first))
            return true;
        if (!isFirm && (plainHeading(first).startsWith("total") || plainHeading(first).startsWith("grandtotal")))
            return true;
        return !numbers && (filled == 1 || (!isFirm && !first.isEmpty() && !first.front().isDigit()));
    }

    [[nodiscard]] std::optional<std::size_t> strayCell(const RawRow& row) const {
        for (std::size_t position = layout_.width; position < row.cells.size() && layout_.format.separator != 0;
             ++position)
            if (!isBlank(row.cells[position]))
                return position;
        return std::nullopt;
    }

    [[nodiscard]] std::optional<std::size_t> uncalculatedExtra(const RawRow& row) const {
        for (const std::size_t position : layout_.extras)
            if (position < row.cells.size() && row.cells[position].text == uncalculated)
                return position;
        return std::nullopt;
    }

    [[nodiscard]] std::optional<std::size_t> positionOf(std::size_t c, const RawRow& row) const {
        const std::vector<std::size_t>& positions = layout_.bindings[c].positions;
        for (const std::size_t position : positions)
            if (position == positions.back() ||
                (position < row.cells.size() && !meansMissing(row.cells[position].text)))
                return position;
        return std::nullopt;
    }

    void report(const RawRow& row, std::optional<std::size_t> position, const QString& cause,
                RowFault fault = RowFault::Bad) {
        const bool harmless = fault == RowFault::Note;
        if (++(harmless ? report_.notes : report_.badRows) > (harmless ? maxNotesListed : maxBadRowsListed))
            return;

        const QString value = position && *position < row.cells.size()
                                  ? decodeText(row.cells[*position].text).simplified().left(maxQuotedLength)
                                  : QString();
        const auto place = static_cast<qsizetype>(position.value_or(0));
        QString column =
            position ? layout_.headings.value(place, u'#' + QString::number(place + 1)) : Text::tr("(fixed value)");
        if (origin_ != nullptr) {
            column = QString::fromStdString(origin_->name) + u' ' + column;
            position = position && *position < origin_->positions.size() ? origin_->positions[*position] : std::nullopt;
        }
        const QString sheet = origin_ != nullptr ? origin_->sheet : QString();
        report_.problems.push_back(
            {.file = file_,
             .row = row.number,
             .position = position,
             .sheet = sheet,
             .text = Text::tr("%1, row %2, column %3: \"%4\" %5.")
                         .arg(sheet.isEmpty() ? name_ : Text::tr("%1, sheet %2").arg(name_, sheet),
                              QString::number(row.number), column, value, cause),
             .harmless = harmless});
    }

    void keep(const RawRow& row, const RecordHandler& handler) {
        if (!extraPlaces_.empty())
            record_.extras = QStringList(report_.extraColumns.size());
        for (std::size_t i = 0; i < extraPlaces_.size(); ++i)
            if (layout_.extras[i] < row.cells.size())
                record_.extras[extraPlaces_[i]] =
                    withoutFormulaGuard(decodeText(row.cells[layout_.extras[i]].shown()))
                        .normalized(QString::NormalizationForm_C);  // so that words which look alike group alike

        if (frankedAmount_) {
            const double percent =
                100 * numberOf(record_.values[*frankedAmount_]) / numberOf(record_.values[dividend_]);
            record_.values[*frankedAmount_] = cellOf(std::round(percent * 1e9) / 1e9);
        }
        for (std::size_t c = 0; report_.unfilled != 0 && c < columns_.size(); ++c)
            if (!isEmpty(record_.values[c]))
                report_.unfilled &= ~(1U << c);
        narrowest_ = std::min(narrowest_, row.cells.size());
        ++report_.rowsKept;
        record_.row = row.number;
        handler(record_);
    }

    const std::vector<InputColumn>& columns_;
    const Layout& layout_;
    QString name_;
    std::size_t file_;
    ImportReport& report_;
    std::optional<std::size_t> type_;
    std::size_t dividend_;
    std::optional<std::size_t> frankedAmount_;
    std::optional<std::size_t> date_;  ///< the first column of dates that the file itself has
    std::vector<BoundColumn> readers_;
    std::vector<qsizetype> extraPlaces_;
    Record record_;
    const Reshaping::Origin* origin_ = nullptr;
    std::size_t narrowest_ = limits::columns + 1;
};

}  // namespace

void readFileRecords(const TableInput& input, const Survey& survey, FilePart part, ImportReport& report,
                     const RecordHandler& handler, const Progress& progress) {
    FileReader reader(input, survey, part.file, report);
    const auto take = [&](const RawRow& row, const Reshaping::Origin* origin) {
        reader.take(row, origin, handler);
        return true;
    };
    survey.layouts[part.file].readBody(input.sources[part.file], take, progress, part.slice);
    reader.finish();
}

}  // namespace gw
