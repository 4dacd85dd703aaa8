#include "import/guessing/unit_guesses.h"

#include "base/text.h"
#include "events/column_keys.h"
#include "events/source_keys.h"
#include "import/mapping/options.h"

#include <QRegularExpression>

#include <cmath>
#include <map>
#include <vector>

namespace gw {
namespace {

/// A typical dividend is a few per cent of the price, so a yield above this puts its unit in doubt.
constexpr double maxPlainYield = 0.2;
/// No market typically pays out half of the price, so above this yield the dividend is in cents.
constexpr double maxPossibleYield = 0.5;
/// With no price to compare, a typical dividend this large is likelier to be cents than dollars.
constexpr double minDividendInCents = 1.5;
/// A price is some tens of dividends, and some thousands if only the price is in cents.
constexpr double maxPriceToDividend = 1000;
/// The ex price is about the cum price, and about 100 times it if only the ex price is in cents.
constexpr double maxExToCumPrice = 30;
/// A typical listed firm is worth far more than this many dollars.
constexpr double minMarketCapInDollars = 5e5;

/// The largest median size that a column can have as a fraction. Above it, the column is in per cent.
double largestFraction(const QString& key) {
    static const std::map<QString, double> limits{
        {column::marketReturn, 0.06},     // the index typically moves about 0.005 in a day
        {column::cumExcessReturn, 0.12},  // a share moves about twice as far as the index
        {column::volatility, 0.7},        // daily volatility is about 0.02, and seldom under 1 in per cent
        {column::taxRate, 1},             // no tax takes more than the whole profit
    };
    return limits.at(key);
}

/// If the dividend and the price are both in cents the yield looks normal, but theta is then unaffected.
bool isDividendInCents(std::size_t c, const NumberSample& sample, const TypicalPrice& typicalPrice,
                       GuessRecorder& recorder) {
    const double yield = typicalPrice
                             ? sample.medianSize(c, [&](std::size_t row) { return typicalPrice(sample.ticker(row)); })
                             : sample.medianRatio(c, column::cumPrice);
    const double dividend = sample.medianSize(c);
    const bool largeWithoutPrice = std::isnan(yield) && dividend >= minDividendInCents;
    if ((yield > maxPlainYield && yield <= maxPossibleYield) || largeWithoutPrice)
        recorder.ask(
            option::unitOf(sample.schema().columns[c]),
            Text::tr("A typical dividend is %1, which may be dollars or cents.").arg(formatNumber(dividend, 2)));
    return yield > maxPossibleYield || largeWithoutPrice;
}

/// Whether a column of money is in cents, judged against something whose size is known.
bool isInCents(std::size_t c, const NumberSample& sample, const TypicalPrice& typicalPrice, GuessRecorder& recorder) {
    const QString& key = sample.schema().columns[c].key;
    if (key == column::dividend)
        return isDividendInCents(c, sample, typicalPrice, recorder);
    if (key == column::cumPrice)
        return sample.medianRatio(c, column::dividend) > maxPriceToDividend;
    if (key == column::exPrice)
        return sample.medianRatio(c, column::cumPrice) > maxExToCumPrice;
    return (key == column::frankingCredit || key == column::grossDividend) &&
           sample.medianRatio(c, column::dividend) > maxRatioToDividend;
}

/// An events table has both prices and dividends, so its title could be speaking of either.
bool titleSaysCents(const InputColumn& column, const Schema& schema, const QStringList& title) {
    static const QRegularExpression cents(R"(\bin cents\b|\bcents per (share|security|unit)\b|\(cents\))");
    static const QRegularExpression dollars(R"(\$|dollar)");
    const QString text = title.join(u' ').toLower();
    const bool isOfOther = schema.id == tableId::prices ? text.contains("div") : text.contains("price");
    return column.kind == InputColumn::Kind::Money && schema.id != tableId::events && text.contains(cents) &&
           !text.contains(dollars) && !isOfOther;
}

}  // namespace

void guessUnit(std::size_t c, const NumberSample& sample, const TypicalPrice& typicalPrice, GuessRecorder& recorder) {
    using Kind = InputColumn::Kind;
    const InputColumn& column = sample.schema().columns[c];
    const ImportOption<QString> unitOption = option::unitOf(column);
    if (const QString stated = sample.statedUnit(c); !stated.isEmpty()) {
        recorder.guess(unitOption, stated);
        return;
    }
    if (titleSaysCents(column, sample.schema(), recorder.survey().firstWith(c)->title)) {
        recorder.guess(unitOption, QStringLiteral("cents"),
                       Text::tr("As the title says, %1 was read in cents.").arg(column.key));
        return;
    }
    const bool inSecondUnit = (column.kind == Kind::Money && isInCents(c, sample, typicalPrice, recorder)) ||
                              (column.kind == Kind::Percent && sample.medianSize(c) <= 1) ||
                              (column.kind == Kind::Fraction && sample.medianSize(c) > largestFraction(column.key));
    if (column.kind == Kind::Rate)
        recorder.ask(unitOption, Text::tr("An exchange rate can be quoted either way round."));
    if (column.kind == Kind::Size && sample.medianSize(c) < minMarketCapInDollars)
        recorder.notify(Text::tr("%1 is small for dollars. If it is in thousands or millions, set the option %2.")
                            .arg(column.key, unitOption.key()));
    const std::vector<Unit> units = column.units();
    const Unit& unit = units[inSecondUnit ? 1 : 0];
    recorder.guess(unitOption, unit.id,
                   inSecondUnit ? Text::tr("By its size, %1 was read as %2.").arg(column.key, unit.label) : QString());
}

}  // namespace gw
