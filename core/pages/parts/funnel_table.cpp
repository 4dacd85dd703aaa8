#include "pages/parts/funnel_table.h"

#include "dropoff/applied.h"
#include "dropoff/rules/announcement.h"
#include "dropoff/rules/rule.h"

namespace gw {
namespace {

QString ruleSettings(const Rule& rule, const EventSet& events, const Scenario& scenario) {
    QStringList values;
    for (const Setting* declared : rule.settings) {
        const Setting& setting = *declared;
        const Value& value = scenario.value(setting);
        const bool unremarkable =
            !setting.off && setting.type != Setting::Type::List && &setting != key::z && value == setting.fallback;
        if (unremarkable || value == setting.off || (setting.type == Setting::Type::Flag && setting.on) ||
            whyUnapplied(setting, events, scenario))
            continue;
        // A lone setting is named by its rule.
        const bool named = (rule.settings.size() == 1 && setting.off) || setting.label == rule.label;
        const QString text = valueText(setting, events, scenario);
        values.append(named ? text : setting.label + u' ' + text);
    }
    return values.join("; ");
}

}  // namespace

Table funnelTable(const Sample& sample, const Scenario& scenario) {
    Table table{
        .id = "funnel",
        .title = Text::tr("Construction of the sample"),
        .note = (QStringList{Text::tr(
                     "Each event is charged to the first rule that removes it. Rules that are off are not listed.")} +
                 sample.notices())
                    .join(u' '),
        .columns = {{"rule", Text::tr("Rule")},
                    {"setting", Text::tr("Setting")},
                    {"removed", Text::tr("Removed"), 0},
                    {"left", Text::tr("Left"), 0}}};
    std::size_t left = sample.source().events().size();
    table.add({Text::tr("All dividends"), {}, {}, countCell(left)});
    std::vector<Cell> blanks(1);
    for (const FunnelStep& step : sample.funnel()) {
        left -= step.removed;
        if (step.active)
            blanks.push_back(step.blank > 0 ? countCell(step.blank) : Cell());
        if (step.active && step.unavailable.isEmpty())
            table.add({step.rule->label, cellOf(ruleSettings(*step.rule, sample.source(), scenario)),
                       countCell(step.removed), countCell(left)});
        else if (step.active)
            table.add({step.rule->label, Text::tr("not applied: no data"), {}, countCell(left)});
    }
    table.rows.push_back({.cells = {Text::tr("Final sample"), {}, {}, countCell(left)}, .emphasis = true});
    if (std::ranges::any_of(sample.funnel(), &FunnelStep::blank)) {
        table.columns.push_back(
            {"blank", Text::tr("Blank"), 0, Text::tr("Events that the rule could not judge, for want of a value.")});
        table.note += u' ' + Text::tr("Blank counts the events that a rule could not judge. A blank volume is removed, "
                                      "a blank fails every condition but !=, and other blanks stay.");
        blanks.emplace_back();
        for (std::size_t row = 0; row < table.rows.size(); ++row)
            table.rows[row].cells.push_back(blanks[row]);
    }
    return table;
}

}  // namespace gw
