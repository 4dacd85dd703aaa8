#include "import/mapping/options.h"

#include "base/error.h"
#include "base/text.h"
#include "events/column_keys.h"
#include "events/fields.h"
#include "events/source_keys.h"
#include "table/numbers.h"

#include <algorithm>

namespace gw {
namespace {

bool canHoldSeries(const Schema& schema) {
    return schema.id != tableId::events && std::ranges::any_of(schema.columns, &InputColumn::isNumeric);
}

void requireRowNumber(const QString& text) {
    if (QString::number(text.toUInt()) != text)
        throw SettingError(Text::tr("header_row takes a row number, or 0 if there is no header."));
}

void requireNearDate(const QString& text) {
    if (text != option::fromFileName && text != option::fromTitle && !QDate::fromString(text, Qt::ISODate).isValid())
        throw SettingError(Text::tr("\"%1\" is not a date such as 2013-03-04.").arg(text));
}

void requireNumbers(const QString& text) {
    for (const QString& code : text.split(u',', Qt::SkipEmptyParts))
        if (!readNumber(code.toStdString(), '.'))
            throw SettingError(Text::tr("missing takes numbers between commas, such as -99.99,-999."));
}

}  // namespace

namespace option {

const ImportOption<QString> sheet("sheet", [] {
    return OptionFacts<QString>{.label = Text::tr("Sheet"),
                                .help = Text::tr("Which sheet of the workbook holds the table."),
                                .placeholder = "NAME",
                                .isListedByFile = true};
});

const ImportOption<TableShape> layout("layout", [] {
    return OptionFacts<TableShape>{
        .label = Text::tr("Layout"),
        .help = Text::tr(
            "A long table has a row for each share and day. A wide one has a column, block or sheet for each share."),
        .choices = {{TableShape::Long, "long", Text::tr("long")}, {TableShape::Wide, "wide", Text::tr("wide")}},
        .appliesTo = canHoldSeries};
});

const ImportOption<QString> series("series", [] {
    return OptionFacts<QString>{.label = Text::tr("Series"),
                                .help = Text::tr("Type a name to read only that share, index or currency."),
                                .placeholder = "NAME",
                                .appliesTo = canHoldSeries};
});

const ImportOption<qint64> headerRow("header_row", [] {
    return OptionFacts<qint64>{.label = Text::tr("Header row"),
                               .help = Text::tr("The row with the columns' names. Rows above it are ignored."),
                               .isListedByFile = true,
                               .validate = requireRowNumber};
});

const ImportOption<QString> encoding("encoding", [] {
    return OptionFacts<QString>{.label = Text::tr("Encoding"),
                                .help = Text::tr("Change this if accents or symbols look wrong in the preview."),
                                .suggestions = {"UTF-8", "UTF-16", "windows-1252", "GB18030"}};
});

const ImportOption<char> separator("separator", [] {
    return OptionFacts<char>{.label = Text::tr("Separator"),
                             .help = Text::tr("What stands between the cells of a text file."),
                             .choices = {{',', "comma", Text::tr("comma")},
                                         {';', "semicolon", Text::tr("semicolon")},
                                         {'\t', "tab", Text::tr("tab")},
                                         {'|', "bar", "|"},
                                         {' ', "space", Text::tr("space")}}};
});

const ImportOption<char> decimalMark("decimal", [] {
    return OptionFacts<char>{.label = Text::tr("Decimal mark"),
                             .help = Text::tr("Whether a half is written 0.5 or 0,5."),
                             .choices = {{'.', "point", Text::tr("point")}, {',', "comma", Text::tr("comma")}}};
});

const ImportOption<DateOrder> dateOrder("date_order", [] {
    return OptionFacts<DateOrder>{.label = Text::tr("Date order"),
                                  .help = Text::tr("How to read dates such as 6/10/09."),
                                  .choices = {{DateOrder::DayFirst, "dmy", Text::tr("day, month, year")},
                                              {DateOrder::MonthFirst, "mdy", Text::tr("month, day, year")},
                                              {DateOrder::YearFirst, "ymd", Text::tr("year, month, day")}}};
});

const ImportOption<DaySystem> daySystem("date_system", [] {
    return OptionFacts<DaySystem>{
        .label = Text::tr("Day numbers from"),
        .help = Text::tr(
            "Excel counts days from 1900, or on older Macs from 1904. SAS and Stata count from 1960, and R from 1970."),
        .choices = {{DaySystem::From1900, "1900", "1900, Excel"},
                    {DaySystem::From1904, "1904", "1904, Excel"},
                    {DaySystem::From1960, "1960", "1960, SAS/Stata"},
                    {DaySystem::From1970, "1970", "1970, R"},
                    {DaySystem::Yymmdd, "yymmdd", Text::tr("year, month, day")}}};
});

const ImportOption<QDate> nearDate("near", [] {
    return OptionFacts<QDate>{.label = Text::tr("Dates are near"),
                              .help =
                                  Text::tr("For dates with no year: each takes the year that puts it nearest to this "
                                           "date. With @file or @title, each file's own name or title gives the date."),
                              .placeholder = "YYYY-MM-DD",
                              .validate = requireNearDate};
});

const ImportOption<QStringList> missingCodes("missing", [] {
    return OptionFacts<QStringList>{.label = Text::tr("Missing codes"),
                                    .help = Text::tr("Numbers that stand for no value, with commas between them."),
                                    .validate = requireNumbers};
});

const ImportOption<BadRows> badRows("bad_rows", [] {
    return OptionFacts<BadRows>{.label = Text::tr("Leave out bad rows"),
                                .help = Text::tr("Imports the rest. The rows left out are reported with the data."),
                                .choices = {{BadRows::Stop, "stop"}, {BadRows::Skip, "skip"}}};
});

ImportOption<QString> sourceOf(const InputColumn& column) {
    const auto declare = [key = column.key, label = column.label] {
        const Field* field = findField(key);
        const bool isWrittenByProgram = key == column::simulated || key == column::listingOrder;
        return OptionFacts<QString>{.label = isWrittenByProgram ? QString() : label,
                                    .help = (field != nullptr ? field->help + u' ' : QString()) +
                                            Text::tr("Choose its column. You can also type A|B for the first of two "
                                                     "that has a value, or =VALUE for a constant."),
                                    .placeholder = "COLUMN"};
    };
    return {column.key, declare};
}

ImportOption<QString> unitOf(const InputColumn& column) {
    const auto declare = [column] {
        OptionFacts<QString> facts{.label = Text::tr("%1: unit").arg(column.label),
                                   .help = Text::tr("What the column's numbers are in.")};
        for (const Unit& unit : column.units())
            facts.choices.push_back({unit.id, unit.id, unit.label});
        return facts;
    };
    return {column.key + ".unit", declare};
}

ImportOption<BlankCell> blankOf(const InputColumn& column) {
    const auto declare = [isFranking = column.key == column::frankingPct] {
        if (!isFranking)
            return OptionFacts<BlankCell>{.choices = {{BlankCell::Missing, "missing"}, {BlankCell::Zero, "zero"}}};
        return OptionFacts<BlankCell>{.label = Text::tr("Blank franking"),
                                      .help =
                                          Text::tr("Some sources leave the franking of an unfranked dividend blank."),
                                      .choices = {{BlankCell::Missing, "missing", Text::tr("unknown")},
                                                  {BlankCell::Zero, "zero", Text::tr("unfranked")}}};
    };
    return {column.key + ".blank", declare};
}

}  // namespace option

std::vector<AnyImportOption> importOptionsOf(const Schema& schema) {
    std::vector<AnyImportOption> all{option::sheet,     option::layout,    option::series,       option::headerRow,
                                     option::encoding,  option::separator, option::decimalMark,  option::dateOrder,
                                     option::daySystem, option::nearDate,  option::missingCodes, option::badRows};
    for (const InputColumn& column : schema.columns) {
        all.push_back(option::sourceOf(column));
        if (!column.units().empty())
            all.push_back(option::unitOf(column));
        if (column.isNumeric())
            all.push_back(option::blankOf(column));
    }
    return all;
}

}  // namespace gw
