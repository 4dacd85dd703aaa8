#include "import/mapping/schema.h"

#include "base/lookup.h"
#include "events/column_keys.h"
#include "events/fields.h"
#include "events/source_keys.h"

#include <algorithm>

namespace gw {
namespace {

using Kind = InputColumn::Kind;

InputColumn makeColumn(const QString& key, const QString& label, Kind kind) {
    return {.key = key, .label = label, .kind = kind};
}

InputColumn required(InputColumn column) {
    column.required = true;
    return column;
}

/// A column of the events table, under its label there.
InputColumn standard(const QString& key, Kind kind) {
    const Field* field = findField(key);
    InputColumn result = makeColumn(key, field->label, kind);
    result.choices = field->choices;
    return result;
}

InputColumn tickerColumn() {
    return required(standard(column::ticker, Kind::Ticker));
}

InputColumn dayColumn() {
    return required(makeColumn(column::date, Text::tr("Date"), Kind::Date));
}

std::vector<InputColumn> dividendColumns() {
    return {tickerColumn(),
            required(standard(column::exDate, Kind::Date)),
            required(standard(column::dividend, Kind::Money)),
            standard(column::frankingPct, Kind::Percent),
            makeColumn(column::frankingCredit, Text::tr("Franking credit"), Kind::Money),
            makeColumn(column::grossDividend, Text::tr("Gross dividend"), Kind::Money),
            standard(column::taxRate, Kind::Fraction),
            standard(column::currency, Kind::Currency),
            standard(column::securityType, Kind::Choice),
            standard(column::dividendType, Kind::Choice),
            makeColumn(column::simulated, Text::tr("Simulated"), Kind::Flag)};
}

std::vector<InputColumn> eventColumns() {
    std::vector<InputColumn> columns = dividendColumns();
    const auto afterFranking = std::ranges::find(columns, column::frankingPct, &InputColumn::key) + 1;
    columns.insert(afterFranking, {required(standard(column::cumPrice, Kind::Money)),
                                   required(standard(column::exPrice, Kind::Money))});
    columns.insert(columns.end(),
                   {standard(column::marketReturn, Kind::Fraction), standard(column::volatility, Kind::Fraction),
                    standard(column::cumExcessReturn, Kind::Fraction), standard(column::cumVolume, Kind::Volume),
                    standard(column::exVolume, Kind::Volume), standard(column::marketCap, Kind::Size),
                    standard(column::indexMarketCap, Kind::Size), standard(column::capitalChange, Kind::Flag),
                    standard(column::announcement, Kind::Choice), standard(column::source, Kind::Choice),
                    standard(column::listingOrder, Kind::Number)});
    return columns;
}

std::vector<InputColumn> findingColumns() {
    InputColumn action = required(makeColumn(column::action, Text::tr("Action"), Kind::Choice));
    action.choices = {"confirm", "correct", "exclude"};
    return {tickerColumn(),
            required(standard(column::exDate, Kind::Date)),
            standard(column::dividend, Kind::Number),
            action,
            makeColumn(column::correctedColumn, Text::tr("Column"), Kind::Text),
            makeColumn(column::importedValue, Text::tr("Imported"), Kind::Text),
            makeColumn(column::correctedValue, Text::tr("Value"), Kind::Text),
            required(makeColumn(column::reason, Text::tr("Reason"), Kind::Text))};
}

std::vector<Schema> declareSchemas() {
    return {
        {tableId::events, Text::tr("Events"), Text::tr("One row for each dividend, with its prices already joined on."),
         eventColumns(), /*keepsExtras=*/true},
        {tableId::dividends, Text::tr("Dividends"),
         Text::tr("One row for each dividend: its ex-date, amount and franking."), dividendColumns(),
         /*keepsExtras=*/true},
        {tableId::prices,
         Text::tr("Daily prices"),
         Text::tr("Closes not adjusted for dividends, from a year before the first ex-date."),
         {tickerColumn(), dayColumn(), required(makeColumn(column::close, Text::tr("Close"), Kind::Money)),
          makeColumn(column::volume, Text::tr("Volume"), Kind::Volume),
          makeColumn(column::adjustedClose, Text::tr("Adjusted close"), Kind::Money)}},
        {tableId::index,
         Text::tr("Index"),
         Text::tr("The market index's daily level. Its dates are the trading calendar."),
         {dayColumn(), required(makeColumn(column::level, Text::tr("Level"), Kind::Number)),
          standard(column::marketCap, Kind::Size)}},
        {tableId::marketCaps,
         Text::tr("Market caps"),
         Text::tr("Each firm's market value, at least fortnightly, for the size rule and FGLS."),
         {tickerColumn(), dayColumn(), required(standard(column::marketCap, Kind::Size))}},
        {tableId::capitalChanges,
         Text::tr("Capital changes"),
         Text::tr("The dates of splits, bonus issues and rights issues."),
         {tickerColumn(), dayColumn()}},
        {tableId::announcements,
         Text::tr("Announcements"),
         Text::tr("The dates of announcements. Without a price-sensitive column, all count."),
         {tickerColumn(), dayColumn(), makeColumn(column::priceSensitive, Text::tr("Price-sensitive"), Kind::Flag)}},
        {tableId::exchangeRates,
         Text::tr("Exchange rates"),
         Text::tr("Daily rates, for dividends declared in other currencies."),
         {required(standard(column::currency, Kind::Currency)), dayColumn(),
          required(makeColumn(column::audPerUnit, Text::tr("Rate"), Kind::Rate))}},
        {tableId::secondDividends, Text::tr("Second vendor's dividends"),
         Text::tr("The same dividends from another vendor, to be reconciled with the first."), dividendColumns()},
        {tableId::firmTable,
         Text::tr("Table of firms"),
         Text::tr("A row for each firm: its ticker, then any columns to group or filter by, such as its sector."),
         {tickerColumn()},
         /*keepsExtras=*/true},
        {tableId::findings, Text::tr("Corrections"),
         Text::tr("Confirmations, corrections and exclusions, each with its reason."), findingColumns()},
    };
}

}  // namespace

std::vector<Unit> InputColumn::units() const {
    switch (kind) {
    case Kind::Money:
        return {{"dollars", Text::tr("dollars"), 0}, {"cents", Text::tr("cents"), -2}};
    case Kind::Percent:
        return {{"percent", Text::tr("per cent"), 0},
                {"fraction", Text::tr("a fraction"), 2},
                {"dollars", Text::tr("an amount in dollars"), 0},
                {"cents", Text::tr("an amount in cents"), -2}};
    case Kind::Fraction:
        return {{"fraction", Text::tr("a fraction"), 0}, {"percent", Text::tr("per cent"), -2}};
    case Kind::Volume:
        return {{"shares", Text::tr("shares"), 0},
                {"hundreds", Text::tr("hundreds"), 2},
                {"thousands", Text::tr("thousands"), 3}};
    case Kind::Size:
        return {{"dollars", Text::tr("dollars"), 0},
                {"thousands", Text::tr("thousands"), 3},
                {"millions", Text::tr("millions"), 6},
                {"billions", Text::tr("billions"), 9}};
    case Kind::Rate:
        return {{"aud-per-unit", Text::tr("A$ for one unit"), 0}, {"units-per-aud", Text::tr("units for A$1"), 0}};
    default:
        return {};
    }
}

std::optional<std::size_t> Schema::find(const QString& key) const {
    const auto found = std::ranges::find(columns, key, &InputColumn::key);
    return found == columns.end() ? std::nullopt : std::optional<std::size_t>(found - columns.begin());
}

QByteArray Schema::blankTemplate() const {
    QStringList keys;
    for (const InputColumn& entry : columns)
        if (!QStringList{column::frankingCredit, column::grossDividend, column::listingOrder, column::simulated}
                 .contains(entry.key))
            keys.append(entry.key);
    return keys.join(u',').toUtf8() + '\n';
}

const std::vector<Schema>& schemas() {
    static const std::vector<Schema> all = declareSchemas();
    return all;
}

std::span<const Schema> sourceSchemas() {
    return std::span(schemas()).subspan(1, schemas().size() - 2);
}

bool isDividendTable(const QString& id) {
    return id == tableId::dividends || id == tableId::secondDividends;
}

const Schema& schemaFor(const QString& id) {
    return findNamed(schemas(), id, Text::tr("There is no table \"%1\". Did you mean %2?"));
}

}  // namespace gw
