#include "dropoff/rules/custom.h"

#include "base/error.h"
#include "dropoff/rules/condition.h"
#include "dropoff/rules/rule.h"
#include "events/column_keys.h"
#include "events/firm_day.h"

#include <algorithm>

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
                                    .help = Text::tr("A test that an event must pass, such as a yield below 8%."),
                                    .validate = [](const QString& text) { (void)Condition::parse(text); },
                                    .isOwn = true};
});

}  // namespace key

namespace {

void applyCondition(Selection& selection, const Condition& condition) {
    const EventSet& source = selection.source();
    const Clause& first = condition.clauses.front();
    const auto order = first.orderIn(source);
    const auto passes = condition.testFor(source);
    const auto fails = [&](const Event& event) { return !passes(event); };
    // A merged day has one type, so ruling a type out must look at its parts.
    const bool byPart = condition.clauses.size() == 1 && first.fieldIn(source).key == column::dividendType &&
                        first.isNegative() && !source.layout().legacy.keepsRestOfDay;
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
