#include "import/column_reader.h"

#include "events/column_keys.h"
#include "import/layout/headings.h"
#include "import/layout/values.h"
#include "import/mapping/options.h"
#include "table/csv_writer.h"
#include "table/tickers.h"
#include "table/vocabulary.h"
#include "table/workbook_cells.h"

#include <algorithm>

namespace gw {
namespace {

/// Tickers and dates are far fewer than this. The limit bounds the memory that a column of free text takes.
constexpr std::size_t maxKnownWords = 200000;
/// A notice quotes only this much of a vendor's error message.
constexpr qsizetype maxErrorLength = 40;
/// Franking in per cent that is above this cannot come from rounding.
constexpr double maxFranking = 150;

}  // namespace

using Kind = InputColumn::Kind;

ColumnReader::ColumnReader(const InputColumn& column, const Survey& survey, const Layout& layout, std::size_t index)
    : column_(column), heading_(layout.headingOf(index)), dates_(survey.dateStyle(layout)),
      decimalMark_(survey.decimalMarks[index]),
      blankIsZero_(survey.resolved[option::blankOf(column)] == BlankCell::Zero),
      signIsFlag_(layout.bindings[index].signIsFlag), isTaxRate_(column.key == column::taxRate) {
    // Files of one table may differ in the unit that their headings state.
    const QString own = unitInHeading(heading_, column);
    const QString unit = own == unitInHeading(survey.firstWith(index)->headingOf(index), column)
                             ? survey.resolved.text(option::unitOf(column))
                             : own;
    for (const Unit& candidate : column.units())
        if (candidate.id == unit)
            unit_ = candidate;
    if (column.kind == Kind::Percent && (unit == "dollars" || unit == "cents"))
        column_.kind = Kind::Money;
    for (const QString& code : survey.resolved[option::missingCodes].value_or(QStringList()))
        missingCodes_.push_back(code.toDouble());
    if (column.kind == Kind::Date)
        recentDates_.resize(recentDateCount);
    takesNumbersAsWritten_ = column_.isNumeric() && column_.kind != Kind::Rate && decimalMark_ == '.' &&
                             unit_.exponent == 0 && missingCodes_.empty() && !isTaxRate_;
}

const std::optional<Cell>& ColumnReader::wordFor(std::string_view text) {
    Known::value_type* entry = last_ != nullptr ? last_->second.next : nullptr;
    if (entry == nullptr || entry->first != text) {
        if (known_.size() > maxKnownWords) {
            known_.clear();
            last_ = nullptr;
        }
        const auto found = known_.find(text);
        entry = found != known_.end() ? &*found : &*known_.emplace(text, Word{readWord(text)}).first;
        if (last_ != nullptr)
            last_->second.next = entry;
    }
    last_ = entry;
    return entry->second.value;
}

bool ColumnReader::readAndRemember(RecentDate& recent, std::string_view text, Cell& value) {
    int decimals = 0;
    const bool isRead = readText(text, /*typed=*/false, value, decimals);
    if (const auto* date = std::get_if<QDate>(&value)) {
        recent = keyOf(text);
        recent.date = *date;
    }
    return isRead;
}

bool ColumnReader::readText(std::string_view text, bool typed, Cell& value, int& decimals) {
    if (column_.isNumeric())
        return readAmount(text, typed, value, decimals);
    const std::optional<Cell>& word = wordFor(text);
    if (word)
        value = *word;
    else
        value = Cell();
    return word.has_value();
}

bool ColumnReader::readAmount(std::string_view text, bool typed, Cell& value, int& decimals) {
    const char mark = typed ? '.' : decimalMark_;
    std::optional<WrittenNumber> number = readNumber(text, mark);
    value = Cell();
    decimals = 0;
    if (number) {
        if (std::ranges::find(missingCodes_, number->value) != missingCodes_.end())
            return true;
        if (signIsFlag_ && number->value < 0 && !isMissingCode(number->value)) {
            number->value = -number->value;
            metMidpoint_ = true;
        }
        number = inOwnUnit(*number, column_, unit_);
    } else if (isErrorText(text)) {
        if (errors_++ == 0)
            firstError_ = decodeText(text).left(maxErrorLength);
        return true;
    } else if (meansMissing(text)) {
        value = blankIsZero_ ? Cell(0.0) : Cell();
        return true;
    } else if (decodeText(text).toLower() == "nil") {
        number.emplace();
    } else if (!isFrankedAmount()) {
        number = readWordedNumber(text, column_, mark);
    }
    // Among fractions, a franking of 50 is from a file or a stretch that is in per cent.
    if (number && column_.kind == Kind::Percent && unit_.exponent > 0 && number->value > maxFranking)
        return false;
    if (!number || (isTaxRate_ && (number->value < 0 || number->value >= 1)))
        return false;
    value = number->value;
    decimals = number->decimals;
    return true;
}

std::optional<Cell> ColumnReader::readWord(std::string_view text) const {
    const auto otherwise = [&] { return meansMissing(text) ? std::optional(Cell()) : std::nullopt; };
    switch (column_.kind) {
    case Kind::Ticker: {
        const QString ticker = readTicker(text);
        return ticker.isEmpty() || ticker.contains(": ") || ticker.startsWith(u'#') ? std::nullopt
                                                                                    : std::optional(Cell(ticker));
    }
    case Kind::Date: {
        const QDate date = readDate(text, dates_);
        if (date.isValid())
            return date;
        return column_.key == column::exDate ? otherwise() : std::nullopt;  // the `valid` rule counts those
    }
    case Kind::Flag: {
        const std::optional<bool> flag = readFlag(text);
        return flag ? Cell(*flag ? 1.0 : 0.0) : otherwise();
    }
    case Kind::Choice: {
        const std::optional<QString> choice = readChoice(text, column_);
        return choice ? std::optional(cellOf(*choice)) : std::nullopt;
    }
    case Kind::Currency: {
        const QString written = decodeText(text).normalized(QString::NormalizationForm_KC);
        const QString code = meaningOf(WordKind::Currency, written).value_or(written.toUpper());
        return !meansMissing(text) && code.size() == 3 && plainHeading(code).size() == 3 ? Cell(code) : otherwise();
    }
    default:
        return cellOf(withoutFormulaGuard(decodeText(text)));
    }
}

QString ColumnReader::uncalculatedText() {
    return Text::tr("is a formula that was never calculated. Open the workbook in a spreadsheet and save it");
}

QString ColumnReader::faultOf(const RawCell& cell) const {
    if (cell.text == uncalculated)
        return uncalculatedText();
    switch (column_.kind) {
    case Kind::Ticker:
        return Text::tr("is not a ticker");
    case Kind::Date:
        return Text::tr("is not a date, in this column's order");
    case Kind::Flag:
        return Text::tr("is not 1 or 0, or yes or no");
    case Kind::Choice:
        return Text::tr("is not one of %1").arg(column_.choices.join(", "));
    case Kind::Currency:
        return Text::tr("is not a three-letter currency code");
    default:
        return isTaxRate_ ? Text::tr("is not a tax rate from 0 to below 100%")
                          : Text::tr("is not a number in this column's form and unit");
    }
}

QStringList ColumnReader::notices() const {
    QStringList notices;
    if (errors_ > 0)
        notices.append(Text::tr("Cells of %1 that hold an error, such as \"%2\", and were read as missing: %3.")
                           .arg(column_.key, firstError_, formatCount(errors_)));
    if (metMidpoint_)
        notices.append(remarkText("negative_midpoint").arg(heading_));
    return notices;
}

}  // namespace gw
