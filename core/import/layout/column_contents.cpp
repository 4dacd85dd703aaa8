#include "import/layout/column_contents.h"

#include "import/layout/proportion.h"
#include "import/layout/values.h"
#include "table/dates.h"
#include "table/numbers.h"
#include "table/tickers.h"
#include "table/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <functional>
#include <optional>
#include <string>

namespace gw {
namespace {

/// No whole date is shorter than 210315 or 1/3/21.
constexpr std::size_t shortDateLength = 6;
/// A number is taken for a date outright only if it is as long as 20210315.
constexpr std::size_t compactDateLength = 8;
/// A point after this many characters marks a day number with a time of day, or a price such as 41234.5.
constexpr std::size_t serialDigits = 5;
/// Unix time has had at least this many digits since 2001.
constexpr std::size_t unixTimeLength = 10;
/// Days without trade may have zeros, so not every row need have its open and close between its low and high.
constexpr Proportion minPriceBarShare(8, 10);

/// Whether most of a column's first values pass a test; absent if it has no values.
std::optional<bool> mostValuesPass(const Layout& layout, std::size_t position,
                                   const std::function<bool(const std::string&)>& test) {
    int passed = 0;
    int seen = 0;
    for (const PreviewRow& row : layout.preview) {
        const std::string cell = row.cells.value(static_cast<qsizetype>(position)).toStdString();
        if (row.number > layout.headerRow && !meansMissing(cell)) {
            ++seen;
            passed += test(cell) ? 1 : 0;
        }
    }
    return seen == 0 ? std::nullopt : std::optional(Proportion(passed, seen).isMajority());
}

}  // namespace

bool holdsDates(const Layout& layout, std::size_t position) {
    const auto isDate = [](const std::string& cell) {
        return cell.size() >= shortDateLength && (!readNumber(cell, '.') || cell.size() == compactDateLength) &&
               cell.find('.') != serialDigits &&
               (readDate(cell).isValid() || readDate(cell, {.order = DateOrder::MonthFirst}).isValid());
    };
    return mostValuesPass(layout, position, isDate).value_or(false);
}

bool holdsDayNumbers(const Layout& layout, std::size_t position) {
    const auto isDayNumber = [](const std::string& cell) {
        return (cell.size() == shortDateLength || cell.size() >= unixTimeLength) &&
               cell.find_first_not_of("0123456789") == std::string::npos &&
               readDate(cell, {.order = DateOrder::YearFirst}).isValid();
    };
    return mostValuesPass(layout, position, isDayNumber).value_or(false);
}

bool holdsNumbers(const Layout& layout, std::size_t position) {
    const auto isNumber = [](const std::string& cell) { return readNumber(cell, '.') || readNumber(cell, ','); };
    return mostValuesPass(layout, position, isNumber).value_or(false);
}

bool holdsTickers(const Layout& layout, std::size_t position) {
    const auto isTicker = [](const std::string& cell) { return looksLikeTicker(readTicker(cell)); };
    return mostValuesPass(layout, position, isTicker).value_or(false);
}

QStringList shareCodesIn(const Layout& layout, std::size_t position) {
    static const QRegularExpression asxCode("^(?=.*[A-Z])[A-Z0-9]{3}$");
    const auto isCode = [](const QString& text) {
        const auto isWord = [&](WordKind kind) { return meaningOf(kind, text).has_value(); };
        const std::array others{WordKind::Currency, WordKind::Choice, WordKind::Franking, WordKind::NotTicker};
        return vendorName(NameKind::Ticker, text) || (text.contains(asxCode) && std::ranges::none_of(others, isWord));
    };
    QStringList codes;
    const auto collect = [&](const std::string& cell) {
        const bool passes = isCode(QString::fromStdString(cell));
        if (passes)
            codes.append(readTicker(cell));
        return passes;
    };
    if (!mostValuesPass(layout, position, collect).value_or(false))
        return {};
    codes.removeDuplicates();
    return codes;
}

bool mayHoldChoices(const Layout& layout, std::size_t position, const InputColumn& column) {
    const auto isChoice = [&](const std::string& cell) { return readChoice(cell, column).has_value(); };
    return mostValuesPass(layout, position, isChoice).value_or(true);
}

bool holdsPriceBars(const Layout& layout, const std::vector<std::size_t>& positions) {
    const auto isBar = [&](const PreviewRow& row) {
        const auto at = [&](std::size_t i) {
            return row.cells.value(static_cast<qsizetype>(positions[i])).replace(u',', u'.').toDouble();
        };
        const double open = at(priceBar::open);
        const double close = at(priceBar::close);
        const double low = at(priceBar::low);
        return at(priceBar::high) >= std::max(open, close) && low <= std::min(open, close) && low > 0;
    };
    return (positions.size() == priceBar::size || positions.size() == priceBar::size - 1) &&
           Proportion(std::ranges::count_if(layout.preview, isBar), layout.preview.size()) >= minPriceBarShare;
}

}  // namespace gw
