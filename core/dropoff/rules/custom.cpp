#include "dropoff/rules/custom.h"

#include "base/error.h"
#include "dropoff/rules/rule.h"
#include "events/firm_day.h"
#include "table/numbers.h"
#include "table/tickers.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace gw {

namespace key {

const Key<bool> applyConditions("apply_conditions", [] {
    return Declaration<bool>{.label = Text::tr("Apply conditions"),
                             .help =
                                 Text::tr("Keeps only the events that meet all your own conditions, on any column."),
                             .fallback = true,
                             .off = false,
                             .on = true,
                             .isOwn = true};
});

const Key<QStringList> condition("condition", [] {
    return Declaration<QStringList>{.label = Text::tr("Conditions"),
                                    .help = Text::tr("A test that an event must pass, such as \"yield_pct < 8\"."),
                                    .validate = [](const QString& text) { (void)Condition::parse(text); },
                                    .isOwn = true};
});

}  // namespace key

namespace {

/// Version 1.0 took the user's own columns for text, and compared as numbers only what was written plainly.
std::partial_ordering compareAsFirstEdition(const QString& cell, const QString& wanted) {
    bool firstNumeric = false;
    bool secondNumeric = false;
    const double first = cell.toDouble(&firstNumeric);
    const double second = wanted.toDouble(&secondNumeric);
    if (firstNumeric && secondNumeric && std::isfinite(first) && std::isfinite(second))
        return first <=> second;
    return cell.isEmpty() ? std::partial_ordering::unordered : cell.compare(wanted, Qt::CaseInsensitive) <=> 0;
}

/// Case is ignored. Against a number, only text that is a number has an order.
std::partial_ordering compareText(const QString& cell, const QString& wanted, bool ordering) {
    const std::optional<WrittenNumber> second = readNumber(wanted.toStdString(), '.');
    const std::optional<WrittenNumber> first = second ? readNumber(cell.toStdString(), '.') : std::nullopt;
    if (first && second)
        return first->value <=> second->value;
    return cell.isEmpty() || (second && ordering) ? std::partial_ordering::unordered
                                                  : cell.compare(wanted, Qt::CaseInsensitive) <=> 0;
}

std::partial_ordering compareTyped(const Cell& cell, const Cell& wanted) {
    if (cell.index() != wanted.index())
        return std::partial_ordering::unordered;
    const auto* date = std::get_if<QDate>(&cell);
    return date != nullptr ? std::get<QDate>(wanted).daysTo(*date) <=> 0 : numberOf(cell) <=> numberOf(wanted);
}

void applyCondition(Selection& selection, const Condition& condition) {
    const EventSet& source = selection.source();
    const auto order = condition.orderIn(source);
    const auto passes = condition.testFor(source);
    const auto fails = [&](const Event& event) { return !passes(event); };
    // A merged day has one type, so ruling a type out must look at its parts.
    const bool byPart = condition.fieldIn(source).key == "dividend_type" && condition.comparison == "!=" &&
                        !source.layout().firstEdition;
    const std::size_t before = selection.events().size();
    selection.countBlank([&](const Event& event) { return order(event) == std::partial_ordering::unordered; });
    selection.removeIf([&](const Event& event) {
        return fails(event) || (byPart && std::ranges::any_of(source.ofFirm(event.ticker), [&](const Event& row) {
                                    return sameFirmAndDay(row, event) && !selection.isRival(row) && fails(row);
                                }));
    });
    if (before > 0 && selection.events().size() == before)
        selection.notice(Text::tr("The condition \"%1\" removes nothing.").arg(condition.describe(source)));
    if (before > 0 && selection.events().empty())
        selection.notice(Text::tr("The condition \"%1\" removes every event.").arg(condition.describe(source)));
}

}  // namespace

QStringList Condition::comparisons() {
    return {"<=", ">=", "!=", "=", "<", ">"};
}

Condition Condition::parse(const QString& text) {
    static const QRegularExpression form(R"(^\s*(\S.*?)\s*(<=|>=|!=|==?|<|>)\s*(\S.*?)\s*$)");
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        throw SettingError(Text::tr("\"%1\" is not a condition. Write a column, one of %2, and a value.")
                               .arg(text, comparisons().join(u' ')));
    return {
        .column = match.captured(1), .comparison = match.captured(2).replace("==", "="), .value = match.captured(3)};
}

QString Condition::describe(const EventSet& events) const {
    for (const Field& field : events.fields())
        if (field.key.compare(column, Qt::CaseInsensitive) == 0 && !field.unitName().isEmpty() &&
            readNumber(value.toStdString(), '.').value_or(WrittenNumber()).mark == UnitMark::None)
            return Text::tr("%1 (%2)").arg(text(), field.unitName());
    return text();
}

const Field& Condition::fieldIn(const EventSet& events) const {
    QStringList keys;
    for (const Field& field : events.fields()) {
        if (field.key.compare(column, Qt::CaseInsensitive) == 0)
            return field;
        keys.append(field.key);
    }
    throw SettingError(
        Text::tr("the data have no column \"%1\" (the nearest is %2)").arg(column, nearest(column, keys)));
}

std::function<std::partial_ordering(const Event&)> Condition::orderIn(const EventSet& events) const {
    const Field& field = fieldIn(events);
    const qsizetype own = events.layout().extraColumns.indexOf(field.key);
    const bool firstEdition = events.layout().firstEdition;
    if (own >= 0 && firstEdition)
        return [own, wanted = value](const Event& event) {
            return compareAsFirstEdition(event.extras.value(own), wanted);
        };
    if (field.key == "ticker" && !firstEdition)
        return [spelling = readTicker(value.toStdString())](const Event& event) -> std::partial_ordering {
            return event.ticker.compare(spelling, Qt::CaseInsensitive) <=> 0;
        };
    const bool ordering = comparison.contains(u'<') || comparison.contains(u'>');
    if (field.type == ValueType::Number || field.type == ValueType::Date) {
        if (const std::optional<Cell> wanted = field.read(value))
            return [get = field.get, wanted = *wanted](const Event& event) { return compareTyped(get(event), wanted); };
        // A word that stands among a column's numbers, such as "n.m.", can still be picked out.
        const auto hasWord = [&](const Event& event) {
            return event.extras.value(own).compare(value, Qt::CaseInsensitive) == 0;
        };
        if (!ordering && own >= 0 && std::ranges::any_of(events.events(), hasWord))
            return [own, wanted = value](const Event& event) {
                return compareText(event.extras.value(own), wanted, false);
            };
    }
    return [get = field.get, wanted = exactText(field.parse(value)), ordering](const Event& event) {
        return compareText(exactText(get(event)), wanted, ordering);
    };
}

std::function<bool(const Event&)> Condition::testFor(const EventSet& events) const {
    const bool unequal = comparison == "!=";
    const bool less = comparison.contains(u'<');
    const bool greater = comparison.contains(u'>');
    const bool equal = comparison.contains(u'=');
    return [=, orderOf = orderIn(events)](const Event& event) {
        const std::partial_ordering order = orderOf(event);
        return unequal ? !std::is_eq(order)
                       : (less && std::is_lt(order)) || (greater && std::is_gt(order)) || (equal && std::is_eq(order));
    };
}

Rule customRule() {
    return {.id = "custom",
            .label = Text::tr("Conditions"),
            .help = key::applyConditions->help,
            .settings = {key::applyConditions, key::condition},
            .apply = [](Selection& selection, const Scenario& scenario) {
                for (const QString& text : scenario[key::condition]) {
                    try {
                        applyCondition(selection, Condition::parse(text));
                    } catch (const SettingError& error) {
                        selection.notice(
                            Text::tr("The condition \"%1\" was not applied: %2.").arg(text, error.message()));
                    }
                }
            }};
}

}  // namespace gw
