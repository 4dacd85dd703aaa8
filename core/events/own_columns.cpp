#include "events/own_columns.h"

#include "base/text.h"
#include "table/numbers.h"

#include <QSet>

#include <algorithm>

namespace gw {
namespace {

using Texts = std::vector<std::string>;

/// The column's distinct values, as many as are needed to judge it.
Texts valuesOf(qsizetype column, std::span<const Event> events) {
    QSet<QString> seen;
    Texts values;
    for (std::size_t i = 0; i < events.size() && values.size() < 2000; ++i) {
        const QString text = events[i].extras.value(column);
        if (!seen.contains(text) && !meansMissing(seen.insert(text)->toStdString()))
            values.push_back(text.toStdString());
    }
    return values;
}

std::ptrdiff_t countNumbers(const Texts& values, char decimalMark) {
    return std::ranges::count_if(values,
                                 [&](const std::string& text) { return readNumber(text, decimalMark).has_value(); });
}

std::ptrdiff_t countDates(const Texts& values, DateOrder order, bool digitsToo) {
    return std::ranges::count_if(values, [&](const std::string& text) {
        return (digitsToo || !readNumber(text, '.')) && readDate(text, {.order = order, .anyYear = true}).isValid();
    });
}

/// Such as 007, which is a name and not a quantity.
bool isCode(const std::string& text) {
    return text.size() > 1 && text[0] == '0' && text.find_first_not_of("0123456789") == std::string::npos;
}

/// Cents are kept as cents only if the whole column is in them.
Measure measureOf(const Texts& values) {
    const auto marked = [&](UnitMark mark) {
        return std::ranges::count_if(values, [&](const std::string& text) {
            return readNumber(text, '.').value_or(WrittenNumber()).mark == mark;
        });
    };
    if (marked(UnitMark::Percent) > 0)
        return Measure::Percent;
    if (marked(UnitMark::Dollars) > 0)
        return Measure::Dollars;
    return marked(UnitMark::Cents) > 0 ? Measure::Cents : Measure::Plain;
}

}  // namespace

Field ownField(const QString& heading, qsizetype column, std::span<const Event> events) {
    Field field{
        .key = heading, .label = heading, .help = Text::tr("A further column of your file."), .type = ValueType::Text};
    const Texts values = valuesOf(column, events);
    // Day numbers and 20130304 are dates only under a heading that says so.
    if (2 * countDates(values, DateOrder::DayFirst, heading.contains("date", Qt::CaseInsensitive)) >
        std::ssize(values)) {
        field.type = ValueType::Date;
    } else if (2 * countNumbers(values, '.') > std::ssize(values) && std::ranges::none_of(values, isCode)) {
        field.type = ValueType::Number;
        field.measure = measureOf(values);
        for (const std::string& text : values)
            field.decimals = std::clamp(readNumber(text, '.').value_or(WrittenNumber()).decimals, field.decimals, 6);
    }
    field.get = [column, form = field](const Event& event) {
        const QString text = event.extras.value(column);
        if (form.type == ValueType::Text)
            return cellOf(text);
        return meansMissing(text.toStdString()) ? Cell() : form.read(text).value_or(Cell(text));
    };
    field.set = [column](Event& event, const Cell& cell) {
        event.extras.resize(std::max(event.extras.size(), column + 1));
        event.extras[column] = exactText(cell);
    };
    return field;
}

void settleOwnColumn(qsizetype column, std::span<Event> events, char decimalMark, DateOrder dateOrder) {
    const Texts values = valuesOf(column, events);
    // The column's own evidence comes first, and then the rest of its file's.
    const std::pair commas(countNumbers(values, ','), decimalMark == ',');
    const bool comma = commas > std::pair(countNumbers(values, '.'), false) && 2 * commas.first > std::ssize(values);
    const DateOrder order =
        std::ranges::max({dateOrder, DateOrder::DayFirst, DateOrder::MonthFirst}, {},
                         [&](DateOrder one) { return countDates(values, one, /*digitsToo=*/false); });
    const bool dates =
        order != DateOrder::DayFirst && 2 * countDates(values, order, /*digitsToo=*/false) > std::ssize(values);
    for (Event& event : comma || dates ? events : std::span<Event>()) {
        QString& text = event.extras[column];
        if (const QDate date = dates ? readDate(text.toStdString(), {.order = order, .anyYear = true}) : QDate();
            date.isValid())
            text = exactText(date);
        else if (comma && readNumber(text.toStdString(), ','))
            text.remove(u'.').replace(u',', u'.');
    }
}

}  // namespace gw
