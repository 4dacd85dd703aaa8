#include "pages/parts/gap_tables.h"

#include "base/text.h"
#include "dropoff/rules/rule.h"

#include <algorithm>

namespace gw {
namespace {

Table differencesTable(const QString& id, const QString& title, const SideNames& names) {
    return {.id = id,
            .title = title,
            .note =
                Text::tr("An event's effect is about how far theta moves if that event alone is changed from the "
                         "first side's version to the second's. It is approximate, is given once for each event, and "
                         "is zero if no sample keeps the event."),
            .columns = {{"event", Text::tr("Event")},
                        {"difference", Text::tr("What differs")},
                        {"from", names.from},
                        {"to", names.to},
                        {"effect", Text::tr("Effect on theta"), 4}}};
}

void addDispute(Table& table, const Dispute& dispute) {
    const EventPair& pair = dispute.pair;
    const auto dividendOf = [](const Event* event) {
        return event == nullptr ? Text::tr("not listed")
                                : Text::tr("dividend of %1").arg(displayText(cellOf(event->dividend), 4));
    };
    if (!pair.isInBoth())
        table.add({pair.either().name(), Text::tr("Only one side lists it"), dividendOf(pair.from), dividendOf(pair.to),
                   dispute.effect});
    const auto shown = [](const Cell& cell) {
        if (std::holds_alternative<double>(cell))
            return std::abs(numberOf(cell)) < 1e6 ? QString::number(numberOf(cell), 'g', 7) : displayText(cell, 0);
        return isEmpty(cell) ? Text::tr("missing") : exactText(cell);
    };
    Cell effect = dispute.effect;
    for (const auto& [field, from, to, kind] : pair.differences)
        if (kind == ValueDifference::Kind::Real)
            table.add({pair.either().name(), field->label, shown(from), shown(to), std::exchange(effect, Cell())});
}

}  // namespace

QString gapAnswer(const StudyGap& gap, const SideNames& names) {
    const auto count = [&](const auto& holds) {
        return formatCount(static_cast<std::size_t>(std::ranges::count_if(gap.disputes, holds, &Dispute::pair)));
    };
    const double from = gap.fromFit.requireTheta().value;
    const double to = gap.toFit.requireTheta().value;
    return QStringList{
        Text::tr("Theta is %1 in %2 and %3 in %4.").arg(formatNumber(from), names.from, formatNumber(to), names.to),
        Text::tr("Of the change of %1, differences in the data make up %2 and differences in the method %3.")
            .arg(formatNumber(to - from), formatNumber(gap.dueToData()), formatNumber(to - from - gap.dueToData())),
        Text::tr("Events on which the two agree: %1. Events whose values differ: %2. Only in %3: %4. Only in %5: %6.")
            .arg(formatCount(gap.agreed), count([](const EventPair& pair) { return pair.isInBoth(); }), names.from,
                 count([](const EventPair& pair) { return pair.to == nullptr; }), names.to,
                 count([](const EventPair& pair) { return pair.from == nullptr; })),
        Text::tr("Events that both hold and only one side's rules keep: %1.").arg(formatCount(gap.keptByOne.size()))}
        .join(u' ');
}

QString stepLabel(const GapStep& step, const SideNames& names) {
    if (const auto* const* setting = std::get_if<const Setting*>(&step.cause))
        return (*setting)->label;
    const QStringList labels{Text::tr("Events only in %1").arg(names.from),
                             Text::tr("Events only in %1").arg(names.to),
                             Text::tr("Ex-dates, and what is measured on them"),
                             Text::tr("Dividends"),
                             Text::tr("Franking"),
                             Text::tr("Prices and market returns"),
                             Text::tr("Volatility"),
                             Text::tr("Other columns, such as size and security type"),
                             Text::tr("Rounding")};
    return labels.at(static_cast<qsizetype>(std::get<DataCause>(step.cause)));
}

Table gapStepsTable(const StudyGap& gap, const SideNames& names) {
    Table table{.id = "steps",
                .title = Text::tr("From %1 to %2").arg(names.from, names.to),
                .note =
                    (QStringList{Text::tr("What a change does depends on which others have been made, so each is an "
                                          "average over orders of making them. The changes sum to the gap.")} +
                     gap.notices)
                        .join(u' '),
                .columns = {{"kind", Text::tr("Difference in")},
                            {"cause", Text::tr("What differs")},
                            {"change", Text::tr("Change in theta"), 4}}};
    for (const GapStep& step : gap.steps)
        table.add({std::holds_alternative<DataCause>(step.cause) ? Text::tr("Data") : Text::tr("Method"),
                   stepLabel(step, names), step.change});
    return table;
}

Table fewestDisputesTable(const StudyGap& gap, const SideNames& names) {
    Table table = differencesTable("fewest", Text::tr("The events to check first"), names);
    for (const std::size_t place : gap.fewest)
        addDispute(table, gap.disputes[place]);
    table.note =
        gap.fewest.empty()
            ? Text::tr("No set of disputed events was found to make up most of the change that is due to the data.")
            : Text::tr(
                  "These events (%1) make up %2 of the %3 that is due to the data. They are the fewest that "
                  "were found to make up more than half, and a smaller set may exist. Their joint part comes from "
                  "refitting, both before and after the other changes, so it need not be the sum of their effects.")
                      .arg(formatCount(gap.fewest.size()), formatNumber(gap.fewestChange, 4),
                           formatNumber(gap.dueToData(), 4)) +
                  u' ' + table.note;
    return table;
}

Table scheduleOfDifferences(const StudyGap& gap, const SideNames& names) {
    Table table = differencesTable("schedule", Text::tr("Schedule of differences"), names);
    for (const Dispute& dispute : gap.disputes)
        addDispute(table, dispute);
    for (const auto& [pair, isKeptByFrom, rule] : gap.keptByOne) {
        const QString removed = Text::tr("removed by the rule \"%1\"").arg(rule->label);
        table.add({pair.either().name(), Text::tr("Only one side keeps it"), isKeptByFrom ? Text::tr("kept") : removed,
                   isKeptByFrom ? removed : Text::tr("kept"), Cell()});
    }
    table.columns.push_back({"from_comment", Text::tr("Comment for %1").arg(names.from)});
    table.columns.push_back({"to_comment", Text::tr("Comment for %1").arg(names.to)});
    for (Row& row : table.rows)
        row.cells.resize(table.columns.size());
    return table;
}

}  // namespace gw
