#include "dropoff/studies/mixed_data.h"

#include <algorithm>
#include <array>
#include <map>
#include <numeric>

namespace gw {
namespace {

DataCause causeOfColumn(const QString& key) {
    using enum DataCause;
    static const std::map<QString, DataCause> causes{
        {column::exDate, Dates},         {column::dividend, Dividends},  {column::currency, Dividends},
        {column::frankingPct, Franking}, {column::taxRate, Franking},    {column::cumPrice, Prices},
        {column::exPrice, Prices},       {column::marketReturn, Prices}, {column::cumExcessReturn, Prices},
        {column::volatility, Volatility}};
    return causes.contains(key) ? causes.at(key) : Other;
}

EventLayout mixedLayout(const EventLayout& from, const EventLayout& to, const TakesSecond& takesSecond) {
    EventLayout layout = takesSecond(nullptr, DataCause::Other) ? to : from;
    layout.columns.clear();
    for (const Field& field : standardFields())
        if ((takesSecond(nullptr, causeOfColumn(field.key)) ? to : from).columns.contains(field.key))
            layout.columns.append(field.key);
    return layout;
}

Event mixedEvent(const EventPair& pair, const TakesSecond& takesSecond) {
    Event event = *pair.from;
    for (const ValueDifference& difference : pair.differences) {
        const DataCause cause = causeOf(pair, difference);
        if (cause == DataCause::Rounding)
            difference.field->set(event, std::midpoint(numberOf(difference.from), numberOf(difference.to)));
        else if (difference.field->stored() &&
                 takesSecond(difference.kind == ValueDifference::Kind::OneSided ? nullptr : &pair, cause))
            difference.field->set(event, difference.to);
    }
    event.declared = (takesSecond(&pair, DataCause::Dividends) ? pair.to : pair.from)->declared;
    return event;
}

/// An event's own columns, under another table's headings.
QStringList underHeadings(const QStringList& cells, const QStringList& own, const QStringList& wanted) {
    if (own == wanted)
        return cells;
    QStringList moved;
    for (const QString& heading : wanted)
        moved.append(cells.value(own.indexOf(heading)));
    return moved;
}

}  // namespace

QString causeId(DataCause cause) {
    constexpr std::array ids{"only_from", "only_to",    "ex_date", "dividend", "franking",
                             "prices",    "volatility", "other",   "rounding"};
    return ids.at(static_cast<std::size_t>(cause));
}

DataCause causeOf(const EventPair& pair, const ValueDifference& difference) {
    if (difference.kind == ValueDifference::Kind::Rounding)
        return DataCause::Rounding;
    const DataCause cause = causeOfColumn(difference.field->key);
    const bool followsDate = pair.from->exDate != pair.to->exDate && difference.kind == ValueDifference::Kind::Real &&
                             difference.field->stored() && cause != DataCause::Dividends &&
                             cause != DataCause::Franking;
    return followsDate ? DataCause::Dates : cause;
}

std::vector<DataCause> causesOf(const EventPair& pair) {
    if (!pair.isInBoth())
        return {pair.to == nullptr ? DataCause::OnlyFrom : DataCause::OnlyTo};
    std::vector<DataCause> causes;
    for (const ValueDifference& difference : pair.differences)
        if (const DataCause cause = causeOf(pair, difference); std::ranges::count(causes, cause) == 0)
            causes.push_back(cause);
    return causes;
}

SharedEvents mixedData(const EventSet& from, const EventSet& to, std::span<const EventPair> pairs,
                       const TakesSecond& takesSecond) {
    const EventLayout layout = mixedLayout(from.layout(), to.layout(), takesSecond);
    std::vector<Event> events;
    events.reserve(pairs.size());
    for (const EventPair& pair : pairs) {
        const bool isSecond = takesSecond(&pair, pair.isInBoth() ? DataCause::Other : causesOf(pair).front());
        const Event* chosen = isSecond ? pair.to : pair.from;
        if (chosen == nullptr)
            continue;
        events.push_back(pair.isInBoth() ? mixedEvent(pair, takesSecond) : *chosen);
        events.back().extras =
            underHeadings(chosen->extras, (isSecond ? to : from).layout().extraColumns, layout.extraColumns);
    }
    return std::make_shared<const EventSet>(layout, std::move(events),
                                            (takesSecond(nullptr, DataCause::Prices) ? to : from).market());
}

}  // namespace gw
