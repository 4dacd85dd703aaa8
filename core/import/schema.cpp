#include "import/schema.h"

#include "base/lookup.h"
#include "events/fields.h"

#include <QRegularExpression>

#include <algorithm>

namespace gw {
namespace {

using Kind = InputColumn::Kind;

InputColumn column(const QString& key, const QString& label, Kind kind, const QString& aliases, bool required = false) {
    return {.key = key,
            .label = label,
            .kind = kind,
            .required = required,
            .aliases = aliases.split(u' ', Qt::SkipEmptyParts)};
}

/// A column of the events table, under its label there.
InputColumn standard(const QString& key, Kind kind, const QString& aliases, bool required = false) {
    const Field* field = findField(key);
    InputColumn result = column(key, field->label, kind, aliases, required);
    result.choices = field->choices;
    return result;
}

InputColumn tickerColumn() {
    return standard("ticker", Kind::Ticker,
                    "asxcode code symbol asx stock stockcode securitycode security ric companycode tickersymbol", true);
}

InputColumn dayColumn(const QString& aliases = {}) {
    return column("date", Text::tr("Date"), Kind::Date, "day tradedate tradingdate pricedate datadate asof " + aliases,
                  true);
}

std::vector<InputColumn> dividendColumns() {
    return {
        tickerColumn(),
        standard("ex_date", Kind::Date, "exdividenddate exdivdate exdiv exdividend exdt dvdexdt xd xddate date", true),
        standard(
            "dividend", Kind::Money,
            "div dps amount dividendamount divamount cashdividend dividendpershare divpershare netdividend dvdshlast",
            true),
        standard("franking_pct", Kind::Percent,
                 "franking frank franked frankpct frankingpercent frankingpercentage percentfranked frankinglevel "
                 "frankedpct"),
        column("franking_credit", Text::tr("Franking credit"), Kind::Money, "credit imputationcredit frankingcredits"),
        column("gross_dividend", Text::tr("Gross dividend"), Kind::Money, "grossdiv grossedupdividend grossamount"),
        standard("tax_rate", Kind::Fraction, "companytaxrate corporatetaxrate"),
        standard("currency", Kind::Currency, "ccy crncy curr"),
        standard("security_type", Kind::Choice, "sectype securitytyp"),
        standard("dividend_type", Kind::Choice, "divtype")};
}

std::vector<InputColumn> eventColumns() {
    std::vector<InputColumn> columns = dividendColumns();
    columns.insert(
        columns.begin() + 4,
        {standard("cum_price", Kind::Money, "cumdividendprice cumdivprice cumclose pcum pricecum previousclose", true),
         standard("ex_price", Kind::Money, "exdividendprice exdivprice exclose pex priceex", true)});
    columns.insert(columns.end(),
                   {standard("market_return", Kind::Fraction, "indexreturn mktreturn mktret rm"),
                    standard("volatility", Kind::Fraction, "sigma stdev"),
                    standard("cum_excess_return", Kind::Fraction, ""), standard("cum_volume", Kind::Volume, "cumvol"),
                    standard("ex_volume", Kind::Volume, "exvol"),
                    standard("market_cap", Kind::Size, "mktcap mcap marketcapitalisation curmktcap"),
                    standard("index_market_cap", Kind::Size, "indexcap indexmktcap"),
                    standard("capital_change", Kind::Flag, "capchange"), standard("announcement", Kind::Choice, ""),
                    standard("source", Kind::Choice, ""), standard("listing_order", Kind::Number, ""),
                    column("simulated", Text::tr("Simulated"), Kind::Flag, "")});
    return columns;
}

std::vector<InputColumn> findingColumns() {
    InputColumn action = column("action", Text::tr("Action"), Kind::Choice, "", true);
    action.choices = {"confirm", "correct", "exclude"};
    return {tickerColumn(),
            standard("ex_date", Kind::Date, "", true),
            standard("dividend", Kind::Number, ""),
            action,
            column("column", Text::tr("Column"), Kind::Text, ""),
            column("imported", Text::tr("Imported"), Kind::Text, ""),
            column("value", Text::tr("Value"), Kind::Text, ""),
            column("reason", Text::tr("Reason"), Kind::Text, "", true)};
}

std::vector<Schema> declareSchemas() {
    const QString closes = "close closeprice closingprice closing pxlast last lastsale lastprice price";
    const QString caps = "mktcap mcap marketcapitalisation marketcapitalization curmktcap marketvalue";
    return {
        {"events", Text::tr("Events"), Text::tr("One row for each dividend, with its prices already joined on."),
         eventColumns(), true},
        {"dividends", Text::tr("Dividends"), Text::tr("One row for each dividend: its ex-date, amount and franking."),
         dividendColumns(), true},
        {"prices",
         Text::tr("Daily prices"),
         Text::tr("Closes not adjusted for dividends, from a year before the first ex-date."),
         {tickerColumn(), dayColumn(), column("close", Text::tr("Close"), Kind::Money, closes, true),
          column("volume", Text::tr("Volume"), Kind::Volume, "vol pxvolume sharestraded"),
          column("adjusted_close", Text::tr("Adjusted close"), Kind::Money, "adjclose adjustedprice adjprice")}},
        {"index",
         Text::tr("Index"),
         Text::tr("The market index's daily level. Its dates are the trading calendar."),
         {dayColumn(), column("level", Text::tr("Level"), Kind::Number, closes + " index value indexlevel", true),
          standard("market_cap", Kind::Size, caps + " indexmarketcap")}},
        {"market_caps",
         Text::tr("Market caps"),
         Text::tr("Each firm's market value, at least fortnightly, for the size rule and FGLS."),
         {tickerColumn(), dayColumn(), standard("market_cap", Kind::Size, caps, true)}},
        {"capital_changes",
         Text::tr("Capital changes"),
         Text::tr("The dates of splits, bonus issues and rights issues."),
         {tickerColumn(), dayColumn("exdate effectivedate")}},
        {"announcements",
         Text::tr("Announcements"),
         Text::tr("The dates of announcements. Without a price-sensitive column, all count."),
         {tickerColumn(), dayColumn("announcementdate released releasedate"),
          column("price_sensitive", Text::tr("Price-sensitive"), Kind::Flag, "sensitive pricesens marketsensitive")}},
        {"exchange_rates",
         Text::tr("Exchange rates"),
         Text::tr("Daily rates, for dividends declared in other currencies."),
         {standard("currency", Kind::Currency, "ccy crncy curr", true), dayColumn(),
          column("aud_per_unit", Text::tr("Rate"), Kind::Rate, "rate exchangerate fx fxrate unitsperaud peraud",
                 true)}},
        {"second_dividends", Text::tr("Second vendor's dividends"),
         Text::tr("The same dividends from another vendor, to be reconciled with the first."), dividendColumns()},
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
        return {{"percent", Text::tr("per cent"), 0}, {"fraction", Text::tr("a fraction"), 2}};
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

QString plainHeading(const QString& heading) {
    return heading.left(100).normalized(QString::NormalizationForm_KC).toLower().removeIf([](QChar c) {
        return !c.isLetterOrNumber();
    });
}

int headingMatch(const QString& heading, const InputColumn& column) {
    // Units, and the number of a footnote.
    static const QRegularExpression remarks(
        R"(\(.*\)|\[.*\]|[ _](in )?(cents|cps|c|pct|aud|aud_m|m|bn|k|a?\$\w*|'?000'?s?|100'?s|\d)$)",
        QRegularExpression::CaseInsensitiveOption);
    const QString key = QString(column.key).remove(u'_');
    const QString whole = plainHeading(heading);
    if (whole == key)
        return 2;
    // "Div %" is a yield, not an amount.
    if (column.kind == Kind::Money &&
        (heading.contains(u'%') || heading.contains("adj", Qt::CaseInsensitive) != column.key.startsWith("adj")))
        return 0;
    const QString bare = plainHeading(heading.left(100).remove(remarks));
    return bare == key || column.aliases.contains(whole) || column.aliases.contains(bare) ? 1 : 0;
}

QString unitInHeading(const QString& heading, const InputColumn& column) {
    static const std::vector<std::pair<QString, QRegularExpression>> signs{
        {"cents", QRegularExpression(R"(cents|¢|\bcps\b|[( _]c\b)")},
        {"billions", QRegularExpression(R"(billion|[( _$]bn?\b)")},
        {"millions", QRegularExpression(R"(million|[( _$](m|mm|mn)\b)")},
        {"thousands", QRegularExpression(R"(thousand|000|[( _$]k\b)")},
        {"hundreds", QRegularExpression("hundred|100")},
        {"dollars", QRegularExpression(R"(\$|dollars)")},
        {"units-per-aud", QRegularExpression("per[ _]?aud")},
        {"aud-per-unit", QRegularExpression("aud[ _]?per")}};
    const std::vector<Unit> units = column.units();
    for (const auto& [id, sign] : signs)
        if (std::ranges::count(units, id, &Unit::id) > 0 && heading.toLower().contains(sign))
            return id;
    return column.kind == Kind::Fraction && (heading.contains(u'%') || heading.endsWith("pct", Qt::CaseInsensitive))
               ? "percent"
               : QString();
}

}  // namespace gw
