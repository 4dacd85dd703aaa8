#include "import/guessing/evidence.h"

#include "base/text.h"
#include "events/column_keys.h"
#include "import/layout/values.h"
#include "market/exchange_days.h"
#include "table/dates.h"
#include "table/limits.h"
#include "table/tickers.h"

#include <algorithm>
#include <unordered_set>

namespace gw {
namespace {

/// The median of this many rows is steady enough to tell units that differ a hundredfold.
constexpr std::size_t sampleRows = 2000;
/// After this many rows reading goes on only while the dates are in doubt, so that a large file opens quickly.
constexpr std::size_t enoughRows = 20000;
/// This many day numbers span several weekends, which tell the day systems apart.
constexpr std::size_t enoughSerials = 30;
/// Plain decimals are nearly every cell, and this many of them are proof enough of a decimal point.
constexpr std::size_t enoughPoints = 200;
/// Real data have fewer distinct dates than this, which bounds the memory that a column of other text takes.
constexpr std::size_t maxDistinctDates = 100000;
/// A date with its weekday and time is shorter than this, so no more of a cell is remembered.
constexpr std::size_t maxDateLength = 100;
/// A number or a ticker is shorter than this, so no more of a cell is sampled.
constexpr std::size_t maxSampledLength = 200;
/// Imputation began in 1987, so a study has little use for data from before this year.
constexpr int firstLikelyYear = 1980;
/// A number below this has at most six digits, as YYMMDD does.
constexpr double sixDigitLimit = 1e6;

void keepFirst(QString& example, std::string_view text) {
    if (example.isEmpty())
        example = decodeText(text);
}

void countSerial(DateEvidence& evidence, double number) {
    ++evidence.serials;
    for (std::size_t system = 0; system < daySystems; ++system) {
        const QDate date = numberedDate(number, static_cast<DaySystem>(system));
        evidence.serialsLikely[system] +=
            date.year() >= firstLikelyYear && date.year() <= QDate::currentDate().year() + 1 ? 1 : 0;
        evidence.serialWeekends[system] += isWeekend(date) ? 1 : 0;
    }
}

void countDate(DateEvidence& evidence, std::string_view text) {
    const std::array readings{readDate(text), readDate(text, {.order = DateOrder::MonthFirst}),
                              readDate(text, {.order = DateOrder::YearFirst})};
    const std::optional<WrittenNumber> number = readNumber(text, '.');
    const QDate inLeapYear(2000, 7, 1);  // so that 29 Feb is a date too
    if (readings[0] == readings[1] && readings[1] == readings[2]) {
        if (number && number->value > 0 && number->value < dayNumberLimit) {
            countSerial(evidence, number->value);
        } else if (const QDate sas = readDate(text, {.days = DaySystem::From1960}); number && sas != readings[0]) {
            ++evidence.stamps;
            evidence.unixWeekends += isWeekend(readings[0]) ? 1 : 0;
            evidence.sasWeekends += isWeekend(sas) ? 1 : 0;
        } else if (!readings[0].isValid() && readDate(text, {.near = inLeapYear}).isValid()) {
            keepFirst(evidence.yearless, text);
        }
        return;
    }
    evidence.compact = evidence.compact && number && number->value < sixDigitLimit;
    for (std::size_t order = 0; order < readings.size(); ++order) {
        evidence.valid[order] += readings[order].isValid() ? 1 : 0;
        evidence.weekend[order] += isWeekend(readings[order]) ? 1 : 0;
    }
    if (readings[0].isValid() != readings[1].isValid())
        keepFirst(readings[0].isValid() ? evidence.onlyDayFirst : evidence.onlyMonthFirst, text);
    if (std::ranges::count_if(readings, [](QDate date) { return date.isValid(); }) > 1)
        keepFirst(evidence.ambiguous, text);
}

void countNumber(NumberEvidence& evidence, RawCell cell) {
    if (cell.typed || cell.text.find_first_of(".,") == std::string_view::npos)
        return;
    if (evidence.points > enoughPoints && cell.text.find(',') == std::string_view::npos)
        return;
    const bool point = readNumber(cell.text, '.').has_value();
    const bool comma = readNumber(cell.text, ',').has_value();
    evidence.points += point && !comma ? 1 : 0;
    evidence.commas += comma && !point ? 1 : 0;
    if (point && comma)
        keepFirst(evidence.ambiguous, cell.text);
}

void nameFileOfNewExamples(DateEvidence& dates, const DateEvidence& before, const Source& file) {
    for (QString DateEvidence::* example : {&DateEvidence::onlyDayFirst, &DateEvidence::onlyMonthFirst})
        if (dates.*example != before.*example)
            dates.*example = Text::tr("%1 in %2").arg(dates.*example, file.name());
}

bool isTotal(const Layout& layout, const RawRow& row, const std::vector<InputColumn>& columns) {
    return columns.size() > 1 && columns[0].kind == InputColumn::Kind::Ticker &&
           columns[1].kind == InputColumn::Kind::Date && isBlank(cellFor(layout.bindings[1], row)) &&
           isWordForTotal(readTicker(cellFor(layout.bindings[0], row).text));
}

bool areInDoubt(const DateEvidence& dates) {
    return (!dates.ambiguous.isEmpty() && dates.onlyDayFirst.isEmpty() && dates.onlyMonthFirst.isEmpty()) ||
           (dates.serials > 0 && dates.serials < enoughSerials);
}

}  // namespace

Evidence::Evidence(const TableInput& input, const std::vector<Layout>& layouts, const Progress& progress)
    : numbers(input.mapping.schema().columns.size()) {
    const std::vector<InputColumn>& columns = input.mapping.schema().columns;
    std::unordered_set<std::string> seenDates;
    const std::optional<std::size_t> type = input.mapping.schema().find(column::dividendType);
    std::size_t rows = 0;
    const auto wantsMore = [&] { return rows < enoughRows || areInDoubt(dates); };
    const auto countRow = [&](const Layout& layout, const RawRow& row) {
        if ((type && isNotDividend(cellFor(layout.bindings[*type], row).shown())) || isTotal(layout, row, columns))
            return;
        const bool sampled = rows++ < sampleRows;
        for (std::size_t c = 0; c < columns.size(); ++c) {
            if (!sampled && !layout.bindings[c].isBound())
                continue;
            const RawCell cell = cellFor(layout.bindings[c], row);
            if (columns[c].kind == InputColumn::Kind::Date && seenDates.size() < maxDistinctDates &&
                seenDates.insert(std::string(cell.text.substr(0, maxDateLength))).second)
                countDate(dates, cell.text);
            if (columns[c].isNumeric() && rows < enoughRows)
                countNumber(numbers[c], cell);
            if (sampled && columns[c].isNumeric())
                numbers[c].sample.push_back({std::string(cell.text.substr(0, maxSampledLength)), cell.typed});
            if (sampled && columns[c].kind == InputColumn::Kind::Ticker)
                tickers.push_back(readTicker(cell.shown().substr(0, maxSampledLength)));
        }
    };
    for (std::size_t file = 0; file < layouts.size() && wantsMore(); ++file) {
        const DateEvidence before = dates;
        layouts[file].readBody(
            input.sources[file],
            [&](const RawRow& row, const Reshaping::Origin*) {
                if (row.cells.size() > 1)
                    countRow(layouts[file], row);
                return wantsMore();
            },
            progress);
        if (layouts.size() > 1)
            nameFileOfNewExamples(dates, before, input.sources[file]);
    }
    dates.coversEveryRow = wantsMore();
}

}  // namespace gw
