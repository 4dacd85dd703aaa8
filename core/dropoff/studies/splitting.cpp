#include "dropoff/studies/splitting.h"

#include "base/error.h"
#include "stats/descriptive.h"

#include <QLocale>
#include <QRegularExpressionMatch>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace gw {
namespace {

using Placed = std::vector<std::pair<const Event*, Cell>>;

const std::vector<Field>& namedSplits() {
    static const std::vector<Field> fields = [] {
        const auto like = [](const QString& column, const QString& key, const QString& label) {
            Field field = *findField(column);
            field.key = key;
            field.label = label;
            return field;
        };
        return std::vector{like("market_cap", "size", Text::tr("Size")), like("yield_pct", "yield", Text::tr("Yield")),
                           like("volatility", "volatility", Text::tr("Volatility")),
                           Field{.key = "year",
                                 .label = Text::tr("Year"),
                                 .get = [](const Event& event) { return Cell(1.0 * event.exDate.year()); }},
                           like("ex_date", "date", Text::tr("Ex-date"))};
    }();
    return fields;
}

const Field& fieldToSplit(const Split& split, const EventSet& events) {
    QStringList keys;
    for (const Qt::CaseSensitivity cases : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (const std::vector<Field>* fields : {&namedSplits(), &events.fields()}) {
            for (const Field& field : *fields) {
                if (field.key.compare(split.by, cases) == 0)
                    return field;
                keys.append(field.key);
            }
        }
    }
    if (findField(split.by) != nullptr)
        throw Unavailable(Text::tr("It needs a column that the data lack: %1.").arg(columnName(split.by)));
    throw SettingError(
        Text::tr("There is no column \"%1\" to group by. Did you mean %2?").arg(split.by, nearest(split.by, keys)));
}

void requireFew(std::size_t groups) {
    if (groups > mostGroups)
        throw Unavailable(
            Text::tr("That makes %1 groups, and there can be %2. Name the ones to keep, or choose another column.")
                .arg(formatCount(groups), formatCount(mostGroups)));
}

/// Semicolons part values that hold commas.
QStringList typedValues(const QString& text) {
    QStringList values = text.split(text.contains(u';') ? u';' : u',');
    for (QString& value : values)
        value = value.trimmed();
    values.removeAll(QString());
    return values;
}

QString valueLabel(const Cell& cell, const Field& field, bool exact) {
    const double value = numberOf(cell);
    if (std::isnan(value) || field.key == "year")
        return exactText(std::isnan(value) ? field.shown(cell) : cell);
    const auto digits = [&](double number) {
        return exact ? QLocale().toString(number, 'g', 12)
                     : formatNumber(number, std::abs(number) >= 100 ? 0 : std::max(2, field.decimals));
    };
    if (field.measure == Measure::Dollars && value >= 1e6)
        return Text::tr("$%1m").arg(digits(value / 1e6));
    if (field.measure == Measure::Dollars)
        return u'$' + digits(value);
    return field.measure == Measure::Percent ? digits(value) + u'%' : digits(value);
}

double rankingKey(const Cell& cell) {
    const auto* date = std::get_if<QDate>(&cell);
    return date != nullptr ? static_cast<double>(date->toJulianDay()) : numberOf(cell);
}

std::vector<EventGroup> ranked(const Placed& placed, const Field& field, std::size_t parts, const Progress& progress) {
    std::vector<double> keys;
    keys.reserve(placed.size());
    for (const auto& [event, cell] : placed)
        keys.push_back(field.key == "yield" ? event->yield() : rankingKey(cell));  // as portfolios rank it
    progress.checkpoint();
    const std::vector<std::size_t> order = stats::ascendingOrder(keys);
    std::vector<EventGroup> groups;
    for (std::size_t first = 0, end = 0; first < order.size(); first = end) {
        while (end < order.size() && parts * end / order.size() == parts * first / order.size())
            ++end;
        EventGroup& group = groups.emplace_back();
        group.label = Text::tr("%1 to %2")
                          .arg(valueLabel(placed[order[first]].second, field, false),
                               valueLabel(placed[order[end - 1]].second, field, false));
        std::vector<std::size_t> members(order.begin() + static_cast<std::ptrdiff_t>(first),
                                         order.begin() + static_cast<std::ptrdiff_t>(end));
        progress.checkpoint();
        std::ranges::sort(members);
        for (const std::size_t member : members)
            group.events.push_back(placed[member].first);
    }
    return groups;
}

std::vector<EventGroup> cutAt(const Placed& placed, const Field& field, const QStringList& typed) {
    std::set<Cell> cuts;
    for (const QString& text : typed) {
        const std::optional<Cell> value = field.read(text);
        if (!value || isEmpty(*value))
            throw SettingError(Text::tr("\"%1\" is not a value of %2 to cut at.").arg(text, field.label));
        cuts.insert(*value);
    }
    const std::vector<Cell> bounds(cuts.begin(), cuts.end());
    const bool dates = field.type == ValueType::Date || field.key == "year";
    const auto name = [&](std::size_t i) { return valueLabel(bounds[i], field, true); };
    std::vector<EventGroup> groups{{(dates ? Text::tr("before %1") : Text::tr("below %1")).arg(name(0))}};
    for (std::size_t i = 1; i < bounds.size(); ++i)
        groups.push_back(
            {(dates ? Text::tr("from %1, before %2") : Text::tr("%1 to below %2")).arg(name(i - 1), name(i))});
    groups.push_back({(dates ? Text::tr("from %1") : Text::tr("%1 or more")).arg(name(bounds.size() - 1))});
    for (const auto& [event, cell] : placed)
        groups[static_cast<std::size_t>(std::ranges::upper_bound(bounds, cell, std::less()) - bounds.begin())]
            .events.push_back(event);
    return groups;
}

/// Words that differ only in case are one group.
std::vector<EventGroup> byValue(const Placed& placed, const Field& field, const QStringList& wanted) {
    std::map<Cell, EventGroup> found;
    for (const auto& [event, cell] : placed) {
        EventGroup& group = found[std::holds_alternative<QString>(cell) ? Cell(exactText(cell).toLower()) : cell];
        if (group.events.empty())
            group.label = valueLabel(cell, field, true);
        group.events.push_back(event);
    }
    std::vector<EventGroup> groups;
    QStringList labels;
    for (const auto& [cell, group] : found) {
        labels << group.label << exactText(cell);
        if (wanted.isEmpty() || wanted.contains(group.label, Qt::CaseInsensitive) ||
            wanted.contains(exactText(cell), Qt::CaseInsensitive))
            groups.push_back(group);
    }
    for (const QString& word : wanted)
        if (!labels.contains(word, Qt::CaseInsensitive))
            throw SettingError(Text::tr("No event in the sample has the %1 \"%2\". Did you mean %3?")
                                   .arg(field.label, word, nearest(word, labels)));
    return groups;
}

}  // namespace

std::vector<Choice> splitChoices(const EventSet& events) {
    std::vector<Choice> choices;
    for (const Field& field : namedSplits())
        choices.push_back({field.key, field.label});
    for (const bool own : {true, false})
        for (const Field& field : events.fields())
            if (own == events.layout().extraColumns.contains(field.key) &&
                std::ranges::count(choices, field.key, &Choice::id) == 0 &&
                !QStringList{"market_cap", "yield_pct", "ex_date"}.contains(field.key))
                choices.push_back({field.key, field.label});
    return choices;
}

QString splitName(const Split& split, const EventSet& events) {
    const Field& field = fieldToSplit(split, events);
    return events.layout().extraColumns.contains(field.key) ? field.label : field.label.toLower();
}

std::vector<EventGroup> splitEvents(EventSpan events, const EventSet& source, const Split& split,
                                    const Progress& progress) {
    const Field& field = fieldToSplit(split, source);
    const bool ordered = field.type == ValueType::Number || field.type == ValueType::Date;
    Placed placed;
    placed.reserve(events.size());
    EventGroup blank{.label = Text::tr("(blank)"), .isBlank = true};
    std::set<Cell> distinct;
    for (const Event* event : events) {
        progress.checkpoint();
        const Cell cell = field.get(*event);
        if (isEmpty(cell) || (ordered && std::holds_alternative<QString>(cell)))
            blank.events.push_back(event);
        else
            placed.emplace_back(event, cell);
        if (distinct.size() <= mostGroups && !isEmpty(cell))
            distinct.insert(cell);
    }
    if (placed.empty())
        throw Unavailable(Text::tr("It needs a column that the data lack: %1.")
                              .arg(columnName(split.by == "size" ? "market_cap" : field.key)));
    const QStringList typed = typedValues(split.at);
    std::vector<EventGroup> groups;
    if (ordered && !typed.isEmpty())
        groups = cutAt(placed, field, typed);
    else if (!ordered || split.by == "year" || (distinct.size() <= 8 && field.type == ValueType::Number))
        groups = byValue(placed, field, typed);
    else
        groups = ranked(placed, field, split.parts, progress);
    if (!blank.events.empty() && (ordered || typed.isEmpty()))
        groups.push_back(std::move(blank));
    requireFew(groups.size());
    return groups;
}

std::vector<EventGroup> crossed(const std::vector<EventGroup>& first, const std::vector<EventGroup>& second) {
    std::vector<EventGroup> pairs;
    for (const EventGroup& inner : second) {
        const std::set<const Event*> members(inner.events.begin(), inner.events.end());
        for (const EventGroup& outer : first) {
            EventGroup& pair = pairs.emplace_back(
                EventGroup{Text::tr("%1; %2").arg(outer.label, inner.label), {}, outer.isBlank || inner.isBlank});
            std::ranges::copy_if(outer.events, std::back_inserter(pair.events),
                                 [&](const Event* event) { return members.contains(event); });
        }
    }
    std::vector<EventGroup> groups;
    for (std::size_t outer = 0; outer < first.size(); ++outer)
        for (std::size_t i = outer; i < pairs.size(); i += first.size())
            if (!pairs[i].events.empty())
                groups.push_back(std::move(pairs[i]));
    requireFew(groups.size());
    return groups;
}

}  // namespace gw
