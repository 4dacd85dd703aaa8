#include "events/fields.h"

#include "base/error.h"
#include "base/text.h"
#include "events/column_keys.h"
#include "events/columns_by_label.h"
#include "table/dates.h"
#include "table/numbers.h"
#include "table/tickers.h"

#include <QRegularExpression>
#include <QRegularExpressionMatch>

#include <algorithm>
#include <cmath>
#include <map>

namespace gw {
namespace {

bool columnsByKey = false;

Field numberField(const QString& key, double Event::* member, int decimals, Measure measure, const QString& label,
                  const QString& help) {
    return {.key = key,
            .label = label,
            .help = help,
            .decimals = decimals,
            .measure = measure,
            .get = [member](const Event& event) { return cellOf(event.*member); },
            .set = [member](Event& event, const Cell& cell) { event.*member = numberOf(cell); }};
}

Field derivedField(const QString& key, double (*value)(const Event&), int decimals, Measure measure,
                   const QString& label, const QString& help) {
    return {.key = key,
            .label = label,
            .help = help,
            .decimals = decimals,
            .measure = measure,
            .get = [value](const Event& event) { return cellOf(value(event)); }};
}

Field textField(const QString& key, QString Event::* member, const QString& label, const QString& help) {
    return {.key = key,
            .label = label,
            .help = help,
            .type = ValueType::Text,
            .get = [member](const Event& event) { return cellOf(event.*member); },
            .set = [member](Event& event, const Cell& cell) { event.*member = exactText(cell); }};
}

/// `choices` follow the enumeration, after its Unknown.
template <class Enum>
Field choiceField(const QString& key, Enum Event::* member, const QStringList& choices, const QString& label,
                  const QString& help) {
    return {.key = key,
            .label = label,
            .help = help,
            .type = ValueType::Choice,
            .choices = choices,
            .get = [=](const Event& event) { return cellOf(choices.value(static_cast<int>(event.*member) - 1)); },
            .set = [=](Event& event,
                       const Cell& cell) { event.*member = static_cast<Enum>(choices.indexOf(exactText(cell)) + 1); }};
}

std::vector<Field> declareFields() {
    return {
        textField(column::ticker, &Event::ticker, Text::tr("Ticker"), Text::tr("The security's exchange code.")),
        {.key = column::exDate,
         .label = Text::tr("Ex-date"),
         .help = Text::tr("The first day on which a buyer does not get the dividend."),
         .type = ValueType::Date,
         .get = [](const Event& event) { return cellOf(event.exDate); },
         .set =
             [](Event& event, const Cell& cell) {
                 event.exDate = std::holds_alternative<QDate>(cell) ? std::get<QDate>(cell) : QDate();
             }},
        numberField(column::dividend, &Event::dividend, 4, Measure::Dollars, Text::tr("Dividend"),
                    Text::tr("The cash dividend, in dollars a share.")),
        numberField(column::frankingPct, &Event::frankingPct, 1, Measure::Percent, Text::tr("Franking %"),
                    Text::tr("The part of the dividend that carries a credit.")),
        numberField(column::cumPrice, &Event::cumPrice, 3, Measure::Dollars, Text::tr("Cum price"),
                    Text::tr("The close on the trading day before the ex-date.")),
        numberField(column::exPrice, &Event::exPrice, 3, Measure::Dollars, Text::tr("Ex price"),
                    Text::tr("The close on the ex-date.")),
        derivedField(
            column::credit, [](const Event& e) { return e.credit(); }, 4, Measure::Dollars, Text::tr("Credit"),
            Text::tr("Dividend × franking × T/(1 − T), where T is the company tax rate.")),
        derivedField(
            column::yieldPct, [](const Event& e) { return 100 * e.yield(); }, 2, Measure::Percent, Text::tr("Yield %"),
            Text::tr("The dividend as a percentage of the cum price.")),
        derivedField(
            column::rawDropoff, [](const Event& e) { return (e.cumPrice - e.exPrice) / e.dividend; }, 2, Measure::Plain,
            Text::tr("Raw drop-off"),
            Text::tr("The fall in price divided by the dividend, before allowing for the market's move.")),
        numberField(column::marketReturn, &Event::marketReturn, 4, Measure::Fraction, Text::tr("Market return"),
                    Text::tr("The index's return on the ex-date, as a fraction.")),
        numberField(column::volatility, &Event::volatility, 4, Measure::Fraction, Text::tr("Volatility"),
                    Text::tr("The standard deviation of the share's daily returns less the index's.")),
        numberField(column::cumExcessReturn, &Event::cumExcessReturn, 4, Measure::Fraction,
                    Text::tr("Cum excess return"), Text::tr("The share's return on the cum day less the index's.")),
        numberField(column::cumVolume, &Event::cumVolume, 0, Measure::Shares, Text::tr("Cum volume"),
                    Text::tr("Shares traded on the cum day.")),
        numberField(column::exVolume, &Event::exVolume, 0, Measure::Shares, Text::tr("Ex volume"),
                    Text::tr("Shares traded on the ex-date.")),
        numberField(column::marketCap, &Event::marketCap, 0, Measure::Dollars, Text::tr("Market cap"),
                    Text::tr("The firm's market value, in dollars.")),
        numberField(column::indexMarketCap, &Event::indexMarketCap, 0, Measure::Dollars, Text::tr("Index cap"),
                    Text::tr("The market value of the whole index, in dollars.")),
        numberField(column::taxRate, &Event::taxRate, 3, Measure::Fraction, Text::tr("Tax rate"),
                    Text::tr("The rate at which the dividend was franked, if not the general company rate.")),
        textField(column::currency, &Event::currency, Text::tr("Currency"),
                  Text::tr("The currency in which the dividend was declared.")),
        choiceField(column::securityType, &Event::securityType,
                    {"ordinary", "stapled", "trust", "etf", "cdi", "foreign", "other"}, Text::tr("Security"),
                    Text::tr("The kind of security.")),
        choiceField(column::dividendType, &Event::dividendType, {"ordinary", "special", "capital_return", "scrip"},
                    Text::tr("Dividend type"), Text::tr("The kind of payment.")),
        numberField(column::capitalChange, &Event::capitalChange, 0, Measure::Plain, Text::tr("Capital change"),
                    Text::tr("1 if a split, bonus or rights issue falls within five trading days.")),
        choiceField(column::announcement, &Event::announcement, {"none", "cum", "ex", "both"}, Text::tr("Announcement"),
                    Text::tr("Which of the two days had a price-sensitive announcement.")),
        choiceField(column::source, &Event::source, {"matched", "first_only", "second_only"}, Text::tr("Vendors"),
                    Text::tr("Whether both data vendors list this dividend, or only one.")),
        numberField(
            column::listingOrder, &Event::listingOrder, 0, Measure::Plain, Text::tr("Listing order"),
            Text::tr("Which of several files listed it. Of a dividend listed twice, the later listing is used.")),
    };
}

}  // namespace

Cell Field::parse(const QString& text) const {
    const QString value = text.trimmed();
    if (value.isEmpty())
        return {};
    if (type == ValueType::Date) {
        const QDate date = QDate::fromString(value, Qt::ISODate);
        if (!date.isValid())
            throw SettingError(Text::tr("\"%1\" is not a date such as 2013-03-04").arg(value));
        return date;
    }
    if (type == ValueType::Number) {
        bool ok = false;
        const double number = value.toDouble(&ok);
        if (!ok || !std::isfinite(number))
            throw SettingError(Text::tr("\"%1\" is not a number").arg(value));
        return number;
    }
    if (type == ValueType::Choice && !choices.contains(value.toLower()))
        throw SettingError(Text::tr("\"%1\" is not one of %2").arg(value, choices.join(", ")));
    if (key == column::ticker || key == column::currency)
        return key == column::ticker ? readTicker(value.toStdString()) : value.toUpper();
    return type == ValueType::Choice ? value.toLower() : value;
}

std::optional<Cell> Field::read(const QString& text) const {
    const std::string written = text.trimmed().toStdString();
    if (type == ValueType::Date) {
        const QDate date = readDate(written, {.anyYear = key != column::exDate});
        return date.isValid() ? std::optional<Cell>(date) : std::nullopt;
    }
    static const QRegularExpression large(R"(^(.*\d) ?(m|bn?)$)", QRegularExpression::CaseInsensitiveOption);
    if (const QRegularExpressionMatch match = large.match(text.trimmed());
        match.hasMatch() && measure == Measure::Dollars) {
        const std::optional<Cell> count = read(match.captured(1));
        return count
                   ? std::optional<Cell>(timesPowerOfTen(numberOf(*count), match.captured(2).toLower() == "m" ? 6 : 9))
                   : std::nullopt;
    }
    const std::optional<WrittenNumber> number = readNumber(written, '.');
    if (!number || number->mark == UnitMark::None)
        return number ? std::optional<Cell>(number->value) : std::nullopt;
    static const std::map<std::pair<Measure, UnitMark>, int> exponents{
        {{Measure::Dollars, UnitMark::Dollars}, 0}, {{Measure::Dollars, UnitMark::Cents}, -2},
        {{Measure::Cents, UnitMark::Cents}, 0},     {{Measure::Cents, UnitMark::Dollars}, 2},
        {{Measure::Percent, UnitMark::Percent}, 0}, {{Measure::Fraction, UnitMark::Percent}, -2}};
    const auto found = exponents.find({measure, number->mark});
    return found == exponents.end() ? std::nullopt : std::optional<Cell>(timesPowerOfTen(number->value, found->second));
}

QString Field::unitName() const {
    static const std::map<Measure, QString> names{{Measure::Plain, {}},
                                                  {Measure::Dollars, Text::tr("dollars")},
                                                  {Measure::Cents, Text::tr("cents")},
                                                  {Measure::Percent, Text::tr("per cent")},
                                                  {Measure::Fraction, Text::tr("a fraction")},
                                                  {Measure::Shares, Text::tr("shares")}};
    return names.at(measure);
}

const std::vector<Field>& standardFields() {
    static const std::vector<Field> fields = declareFields();
    return fields;
}

const Field* findField(const QString& key) {
    const auto found = std::ranges::find(standardFields(), key, &Field::key);
    return found == standardFields().end() ? nullptr : &*found;
}

std::weak_ordering compareStored(const Event& a, const Event& b) {
    // Nearly every pair differs in these two, which are quick to reach.
    if (const int order = a.ticker.compare(b.ticker); order != 0)
        return order <=> 0;
    if (a.exDate != b.exDate)
        return a.exDate.toJulianDay() <=> b.exDate.toJulianDay();
    for (const Field& field : standardFields()) {
        const Cell first = field.stored() ? field.get(a) : Cell();
        const Cell second = field.stored() ? field.get(b) : Cell();
        if (first != second)
            return first < second ? std::weak_ordering::less : std::weak_ordering::greater;
    }
    return std::weak_ordering::equivalent;
}

QString Field::shownLabel() const {
    return isInMillions() ? Text::tr("%1, $m").arg(label) : label;
}

Cell Field::shown(const Cell& cell) const {
    static const std::map<QString, QString> words{{"ordinary", Text::tr("ordinary")},
                                                  {"stapled", Text::tr("stapled")},
                                                  {"trust", Text::tr("trust")},
                                                  {"etf", Text::tr("fund")},
                                                  {"cdi", Text::tr("depositary interest")},
                                                  {"foreign", Text::tr("foreign")},
                                                  {"other", Text::tr("other")},
                                                  {"special", Text::tr("special")},
                                                  {"capital_return", Text::tr("capital return")},
                                                  {"scrip", Text::tr("scrip")},
                                                  {"none", Text::tr("none")},
                                                  {"cum", Text::tr("cum day")},
                                                  {"ex", Text::tr("ex-date")},
                                                  {"both", Text::tr("both days")},
                                                  {"matched", Text::tr("both")},
                                                  {"first_only", Text::tr("first only")},
                                                  {"second_only", Text::tr("second only")}};
    if (type == ValueType::Choice && words.contains(exactText(cell)))
        return words.at(exactText(cell));
    return isInMillions() && std::holds_alternative<double>(cell) ? Cell(numberOf(cell) / 1e6) : cell;
}

QString columnName(const QString& key) {
    const Field* field = findField(key);
    return columnsByKey || field == nullptr ? key : field->label;
}

ColumnsByLabel::ColumnsByLabel() : wasByKey_(columnsByKey) {
    if (wasByKey_)
        columnsByKey = false;
}

ColumnsByLabel::~ColumnsByLabel() {
    if (wasByKey_)
        columnsByKey = true;
}

void nameColumnsByKey() {
    columnsByKey = true;
}

}  // namespace gw
