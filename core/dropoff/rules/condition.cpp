#include "dropoff/rules/condition.h"

#include "base/error.h"
#include "base/text.h"
#include "events/column_keys.h"
#include "table/numbers.h"
#include "table/tickers.h"

#include <QRegularExpression>
#include <QRegularExpressionMatch>

#include <algorithm>
#include <set>

namespace gw {
namespace {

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

std::optional<Clause> clauseIn(const QString& text) {
    static const QRegularExpression form(
        R"(^\s*(\S.*?)\s*(<=|>=|!=|==?|<|>|(?<=\s)is (?:not )?one of(?=\s))\s*(\S.*?)\s*$)");
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    return Clause{match.captured(1), match.captured(2).replace("==", "="), match.captured(3)};
}

}  // namespace

std::vector<Choice> Clause::comparisons() {
    return {{"=", "="},
            {"!=", "≠"},
            {"<", "<"},
            {"<=", "≤"},
            {">", ">"},
            {">=", "≥"},
            {oneOf, Text::tr("is one of")},
            {noneOf, Text::tr("is not one of")}};
}

Clause Clause::fromScreen(const Field& field, const QString& comparison, QStringList values) {
    Clause clause{field.key, comparison};
    for (QString& value : values) {
        if (field.isInMillions() && !value.isEmpty() && value.back().isDigit())
            value += u'm';
        if (clause.isList() && (value.contains(u',') || value.contains(u'"')))
            value = u'"' + value.replace(u'"', "\"\"") + u'"';
    }
    clause.value = values.join(", ");
    return clause;
}

QStringList Clause::values() const {
    static const QRegularExpression item(R"re("((?:[^"]|"")*)"|([^,\s][^,]*))re");
    if (!isList())
        return {value};
    QStringList items;
    for (const QRegularExpressionMatch& match : item.globalMatch(value))
        items.append(match.captured(1).replace("\"\"", "\"") + match.captured(2).trimmed());
    return items;
}

QString Clause::describe(const EventSet& events) const {
    const Field& field = fieldIn(events);
    QStringList shown = values();
    for (QString& text : shown) {
        const std::optional<Cell> cell = field.type == ValueType::Number ? field.read(text) : std::nullopt;
        if (cell && field.measure == Measure::Dollars)
            text = (field.isInMillions() ? Text::tr("$%1m") : "$%1").arg(exactText(field.shown(*cell)));
        else if (field.type == ValueType::Choice)
            text = exactText(field.shown(text.toLower()));
        else if (cell && findField(field.key) == nullptr && !field.unitName().isEmpty() && text.back().isDigit() &&
                 text.front().isDigit())
            text = Text::tr("%1 (%2)").arg(text, field.unitName());
    }
    const std::vector<Choice> all = comparisons();
    return columnName(field.key) + u' ' + std::ranges::find(all, comparison, &Choice::id)->label + u' ' +
           shown.join(", ");
}

const Field& Clause::fieldIn(const EventSet& events) const {
    QStringList keys;
    for (const Field& field : events.fields()) {
        if (field.key.compare(column, Qt::CaseInsensitive) == 0)
            return field;
        keys.append(field.key);
    }
    throw SettingError(
        Text::tr("the data have no column \"%1\" (the nearest is %2)").arg(column, nearest(column, keys)));
}

std::function<std::partial_ordering(const Event&)> Clause::orderIn(const EventSet& events) const {
    if (isList())
        return Clause{column, "=", values().value(0)}.orderIn(events);
    const Field& field = fieldIn(events);
    const qsizetype own = events.layout().extraColumns.indexOf(field.key);
    const bool asText = events.layout().legacy.comparesAsText;
    if (own >= 0 && asText)
        return [own, wanted = value](const Event& event) { return legacyCompare(event.extras.value(own), wanted); };
    if (field.key == column::ticker && !asText)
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

std::function<bool(const Event&)> Clause::testFor(const EventSet& events) const {
    if (isList()) {
        Condition any;
        for (const QString& one : values())
            any.clauses.push_back({column, "=", one});
        return [test = any.testFor(events), negative = isNegative()](const Event& event) {
            return test(event) != negative;
        };
    }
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

Condition Condition::parse(const QString& text) {
    static const QRegularExpression word(R"(\s+or\s+)");
    // A piece that is no clause belongs to the value before it.
    QStringList pieces;
    for (const QString& piece : text.split(word))
        if (!pieces.isEmpty() && (!clauseIn(piece) || !clauseIn(pieces.back()) ||
                                  (pieces.back().contains("one of") && pieces.back().count(u'"') % 2 == 1)))
            pieces.back() += " or " + piece;
        else
            pieces.append(piece);
    Condition condition;
    for (const QString& piece : pieces.size() == 1 ? QStringList{text} : pieces) {
        const std::optional<Clause> clause = clauseIn(piece);
        if (!clause || clause->values().isEmpty())
            throw SettingError(Text::tr("\"%1\" is not a condition. Write a column, one of %2, and a value.")
                                   .arg(text, "<= >= != = < > \"is one of\""));
        condition.clauses.push_back(*clause);
    }
    return condition;
}

QString Condition::text() const {
    QStringList texts;
    std::ranges::transform(clauses, std::back_inserter(texts), &Clause::text);
    return texts.join(" or ");
}

QString Condition::describe(const EventSet& events) const {
    QString text;
    for (const Clause& clause : clauses)
        text = text.isEmpty() ? clause.describe(events) : Text::tr("%1 or %2").arg(text, clause.describe(events));
    return text;
}

std::function<bool(const Event&)> Condition::testFor(const EventSet& events) const {
    std::vector<std::function<bool(const Event&)>> tests;
    tests.reserve(clauses.size());
    for (const Clause& clause : clauses)
        tests.push_back(clause.testFor(events));
    return [tests](const Event& event) {
        return std::ranges::any_of(tests, [&](const auto& test) { return test(event); });
    };
}

std::vector<Cell> valuesOf(const Field& field, const EventSet& events, std::size_t most) {
    std::set<Cell> found;
    for (const Event& event : events.events())
        if (found.insert(field.get(event)).second && found.size() > most)
            return {};
    found.erase(Cell());
    return {found.begin(), found.end()};
}

}  // namespace gw
