#include "import/mapping/schema.h"

#include "base/lookup.h"
#include "events/fields.h"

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
    return required(standard("ticker", Kind::Ticker));
}

InputColumn dayColumn() {
    return required(makeColumn("date", Text::tr("Date"), Kind::Date));
}

std::vector<InputColumn> dividendColumns() {
    return {tickerColumn(),
            required(standard("ex_date", Kind::Date)),
            required(standard("dividend", Kind::Money)),
            standard("franking_pct", Kind::Percent),
            makeColumn("franking_credit", Text::tr("Franking credit"), Kind::Money),
            makeColumn("gross_dividend", Text::tr("Gross dividend"), Kind::Money),
            standard("tax_rate", Kind::Fraction),
            standard("currency", Kind::Currency),
            standard("security_type", Kind::Choice),
            standard("dividend_type", Kind::Choice),
            makeColumn("simulated", Text::tr("Simulated"), Kind::Flag)};
}

std::vector<InputColumn> eventColumns() {
    std::vector<InputColumn> columns = dividendColumns();
    const auto afterFranking = std::ranges::find(columns, "franking_pct", &InputColumn::key) + 1;
    columns.insert(afterFranking,
                   {required(standard("cum_price", Kind::Money)), required(standard("ex_price", Kind::Money))});
    columns.insert(columns.end(), {standard("market_return", Kind::Fraction), standard("volatility", Kind::Fraction),
                                   standard("cum_excess_return", Kind::Fraction), standard("cum_volume", Kind::Volume),
                                   standard("ex_volume", Kind::Volume), standard("market_cap", Kind::Size),
                                   standard("index_market_cap", Kind::Size), standard("capital_change", Kind::Flag),
                                   standard("announcement", Kind::Choice), standard("source", Kind::Choice),
                                   standard("listing_order", Kind::Number)});
    return columns;
}

std::vector<InputColumn> findingColumns() {
    InputColumn action = required(makeColumn("action", Text::tr("Action"), Kind::Choice));
    action.choices = {"confirm", "correct", "exclude"};
    return {tickerColumn(),
            required(standard("ex_date", Kind::Date)),
            standard("dividend", Kind::Number),
            action,
            makeColumn("column", Text::tr("Column"), Kind::Text),
            makeColumn("imported", Text::tr("Imported"), Kind::Text),
            makeColumn("value", Text::tr("Value"), Kind::Text),
            required(makeColumn("reason", Text::tr("Reason"), Kind::Text))};
}

std::vector<Schema> declareSchemas() {
    return {
        {"events", Text::tr("Events"), Text::tr("One row for each dividend, with its prices already joined on."),
         eventColumns(), /*keepsExtras=*/true},
        {"dividends", Text::tr("Dividends"), Text::tr("One row for each dividend: its ex-date, amount and franking."),
         dividendColumns(), /*keepsExtras=*/true},
        {"prices",
         Text::tr("Daily prices"),
         Text::tr("Closes not adjusted for dividends, from a year before the first ex-date."),
         {tickerColumn(), dayColumn(), required(makeColumn("close", Text::tr("Close"), Kind::Money)),
          makeColumn("volume", Text::tr("Volume"), Kind::Volume),
          makeColumn("adjusted_close", Text::tr("Adjusted close"), Kind::Money)}},
        {"index",
         Text::tr("Index"),
         Text::tr("The market index's daily level. Its dates are the trading calendar."),
         {dayColumn(), required(makeColumn("level", Text::tr("Level"), Kind::Number)),
          standard("market_cap", Kind::Size)}},
        {"market_caps",
         Text::tr("Market caps"),
         Text::tr("Each firm's market value, at least fortnightly, for the size rule and FGLS."),
         {tickerColumn(), dayColumn(), required(standard("market_cap", Kind::Size))}},
        {"capital_changes",
         Text::tr("Capital changes"),
         Text::tr("The dates of splits, bonus issues and rights issues."),
         {tickerColumn(), dayColumn()}},
        {"announcements",
         Text::tr("Announcements"),
         Text::tr("The dates of announcements. Without a price-sensitive column, all count."),
         {tickerColumn(), dayColumn(), makeColumn("price_sensitive", Text::tr("Price-sensitive"), Kind::Flag)}},
        {"exchange_rates",
         Text::tr("Exchange rates"),
         Text::tr("Daily rates, for dividends declared in other currencies."),
         {required(standard("currency", Kind::Currency)), dayColumn(),
          required(makeColumn("aud_per_unit", Text::tr("Rate"), Kind::Rate))}},
        {"second_dividends", Text::tr("Second vendor's dividends"),
         Text::tr("The same dividends from another vendor, to be reconciled with the first."), dividendColumns()},
        {"firm_table",
         Text::tr("Table of firms"),
         Text::tr("A row for each firm: its ticker, then any columns to group or filter by, such as its sector."),
         {tickerColumn()},
         /*keepsExtras=*/true},
        {"findings", Text::tr("Corrections"),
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
        if (!QStringList{"franking_credit", "gross_dividend", "listing_order", "simulated"}.contains(entry.key))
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

const Schema& schemaFor(const QString& id) {
    return findNamed(schemas(), id, Text::tr("There is no table \"%1\". Did you mean %2?"));
}

}  // namespace gw
