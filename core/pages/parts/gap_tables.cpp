#include "pages/parts/gap_tables.h"

#include "base/text.h"
#include "dropoff/applied.h"
#include "dropoff/rules/manual.h"
#include "dropoff/rules/rule.h"

#include <algorithm>

namespace gw {
namespace {

Table differencesTable(const QString& id, const QString& title, const SideNames& names) {
    return {.id = id,
            .title = title,
            .note = Text::tr("An event's effect is roughly how far theta moves if that event alone is changed from its "
                             "version in %1 to its version in %2. It is an average over the two studies, so the move "
                             "in either one may be larger or smaller. It is given once for each event whose data "
                             "differ, and is zero if no sample keeps the event.")
                        .arg(names.from, names.to),
            .columns = {{"event", Text::tr("Event")},
                        {"difference", Text::tr("What differs")},
                        {"from", names.fromHeading},
                        {"to", names.toHeading},
                        {"effect", Text::tr("Effect on theta"), 4}}};
}

/// `key` is the steps to which the row belongs, with spaces between, and after a slash any column that differs.
void addDifference(Table& table, const EventPair& pair, const QString& key, std::vector<Cell> cells) {
    cells.emplace(cells.begin(), pair.either().name());
    Row& row = table.rows.emplace_back(Row{.cells = std::move(cells), .key = key});
    if (pair.to != nullptr)
        row.events = {pair.to->serial};
}

void addDispute(Table& table, const Dispute& dispute) {
    const EventPair& pair = dispute.pair;
    const auto dividendOf = [](const Event* event) {
        return event == nullptr ? Text::tr("not listed")
                                : Text::tr("dividend of %1").arg(displayText(cellOf(event->dividend), 4));
    };
    if (!pair.isInBoth())
        addDifference(table, pair, causeId(causesOf(pair).front()),
                      {Text::tr("In one list only"), dividendOf(pair.from), dividendOf(pair.to), dispute.effect});
    const auto shown = [](const Cell& cell) {
        if (std::holds_alternative<double>(cell))
            return std::abs(numberOf(cell)) < 1e6 ? QString::number(numberOf(cell), 'g', 7) : displayText(cell, 0);
        return isEmpty(cell) ? Text::tr("missing") : exactText(cell);
    };
    Cell effect = dispute.effect;
    for (const ValueDifference& value : pair.differences)
        if (value.kind == ValueDifference::Kind::Real)
            addDifference(table, pair, causeId(causeOf(pair, value)) + u'/' + value.field->key,
                          {value.field->label, shown(value.from), shown(value.to), std::exchange(effect, Cell())});
}

QString removalText(const Rule& rule, const Event& event, const EventSet& events, const Scenario& scenario) {
    if (std::ranges::count(rule.settings, &*key::exclude) > 0)
        for (const Exclusion& exclusion : exclusionsOf(scenario))
            if (exclusion.covers(event))
                return Text::tr("excluded: %1").arg(exclusion.reason);
    const bool hasThreshold = rule.settings.size() == 1 && rule.settings.front()->type == Setting::Type::Number;
    return Text::tr("removed by the rule \"%1\"")
        .arg(hasThreshold ? rule.label + u' ' + valueText(*rule.settings.front(), events, scenario) : rule.label);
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
        Text::tr("Differences in the data move it by %1, and differences in the method by %2.")
            .arg(formatNumber(gap.dueToData()), formatNumber(to - from - gap.dueToData())),
        Text::tr("Before any rule is applied, the two lists of events agree on %1 and give different values for %2, "
                 "while %3 are only in %4 and %5 only in %6.")
            .arg(formatCount(gap.agreed), count([](const EventPair& pair) { return pair.isInBoth(); }),
                 count([](const EventPair& pair) { return pair.to == nullptr; }), names.from,
                 count([](const EventPair& pair) { return pair.from == nullptr; }), names.to),
        Text::tr("Of the events in both lists, the rules put %1 in one sample and not in the other.")
            .arg(formatCount(gap.keptByOne.size()))}
        .join(u' ');
}

bool belongsToStep(const Row& difference, const Row& step) {
    return difference.key.section(u'/', 0, 0).split(u' ').contains(step.key);
}

QString differingColumn(const Row& difference) {
    return difference.key.section(u'/', 1);
}

QString stepId(const GapStep& step) {
    const auto* cause = std::get_if<DataCause>(&step.cause);
    return cause != nullptr ? causeId(*cause) : std::get<const Setting*>(step.cause)->key;
}

QString stepLabel(const StudyGap& gap, const GapStep& step, const SideNames& names) {
    if (const auto* const* setting = std::get_if<const Setting*>(&step.cause))
        return Text::tr("%1 (%2)").arg((*setting)->label, valueText(**setting, *gap.fromEvents, gap.fromScenario) +
                                                              " → " +
                                                              valueText(**setting, *gap.toEvents, gap.toScenario));
    const QStringList labels{Text::tr("Events only in %1").arg(names.from),
                             Text::tr("Events only in %1").arg(names.to),
                             Text::tr("Ex-dates, and what is measured on them"),
                             Text::tr("Dividends"),
                             Text::tr("Franking"),
                             Text::tr("Prices and market returns"),
                             Text::tr("Volatility"),
                             Text::tr("Other columns"),
                             Text::tr("Rounding")};
    return labels.at(static_cast<qsizetype>(std::get<DataCause>(step.cause)));
}

Table gapStepsTable(const StudyGap& gap, const SideNames& names) {
    const auto has = [&](DataCause cause) {
        return std::ranges::count(gap.steps, decltype(GapStep::cause)(cause), &GapStep::cause) > 0;
    };
    Table table{
        .id = "steps",
        .title = Text::tr("From %1 to %2").arg(names.from, names.to),
        .note =
            (QStringList{
                 Text::tr("What a change does depends on which others have been made, so each is an average over "
                          "orders of making them. Before they are rounded for printing, the changes sum to the gap."),
                 has(DataCause::Other)
                     ? Text::tr("The other columns are those such as size, volume and the kind of security.")
                     : QString(),
                 has(DataCause::Rounding)
                     ? Text::tr(
                           "Rounding stands for the values that the two studies give to different numbers of digits.")
                     : QString()} +
             gap.notices)
                .join(u' ')
                .simplified(),
        .columns = {{"kind", Text::tr("Difference in")},
                    {"cause", Text::tr("What differs")},
                    {"change", Text::tr("Change in theta"), 4}}};
    for (const GapStep& step : gap.steps)
        table.rows.push_back(
            {.cells = {std::holds_alternative<DataCause>(step.cause) ? Text::tr("Data") : Text::tr("Method"),
                       stepLabel(gap, step, names), step.change},
             .key = stepId(step)});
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
                  "Together these events (%1) move theta by %2, out of the %3 that is due to the data. They are the "
                  "fewest that were found to make up more than half, and a smaller set may exist. That figure comes "
                  "from fitting again with all of them changed, so it need not be the sum of their separate effects.")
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
        const QString removed = isKeptByFrom ? removalText(*rule, *pair.to, *gap.toEvents, gap.toScenario)
                                             : removalText(*rule, *pair.from, *gap.fromEvents, gap.fromScenario);
        QStringList steps;
        std::ranges::transform(rule->settings, std::back_inserter(steps), &Setting::key);
        addDifference(table, pair, steps.join(u' '),
                      {Text::tr("In one sample only"), isKeptByFrom ? Text::tr("kept") : removed,
                       isKeptByFrom ? removed : Text::tr("kept"), Cell()});
    }
    table.columns.push_back({"from_comment", Text::tr("Comment for %1").arg(names.from)});
    table.columns.push_back({"to_comment", Text::tr("Comment for %1").arg(names.to)});
    for (Row& row : table.rows)
        row.cells.resize(table.columns.size());
    return table;
}

}  // namespace gw
