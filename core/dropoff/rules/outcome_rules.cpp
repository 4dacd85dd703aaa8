#include "dropoff/rules/outcome_rules.h"

#include "base/text.h"
#include "dropoff/applied.h"
#include "dropoff/rules/announcement.h"
#include "dropoff/rules/condition.h"
#include "dropoff/rules/custom.h"
#include "dropoff/rules/extreme.h"
#include "dropoff/rules/outlier.h"
#include "dropoff/rules/penny.h"
#include "events/column_keys.h"

#include <algorithm>

namespace gw {
namespace {

bool dropsMoves(const Scenario& scenario) {
    return scenario[key::announcements] == Announcements::Moved ||
           scenario[key::announcements] == Announcements::AnyMove;
}

bool testsOutcome(const QString& condition) {
    return std::ranges::any_of(Condition::parse(condition).clauses, [](const Clause& clause) {
        return clause.column == column::rawDropoff || clause.column == column::exPrice;
    });
}

}  // namespace

OutcomeRules::OutcomeRules(const EventSet& events, const Scenario& scenario) {
    for (const Key<double>* bound : {&key::maxResidual, &key::maxCooks, &key::maxDfbetas})
        if (scenario[*bound] > 0)
            byFit.append((*bound)->label);
    relative = (scenario[key::trimPct] > 0 ? QStringList{key::trimPct->label} : QStringList()) + byFit;
    if (scenario[key::maxAbsDropoff] > 0)
        fixed.append(key::maxAbsDropoff->label);
    if (scenario[key::dropZeroChange])
        fixed.append(key::dropZeroChange->label);
    if (dropsMoves(scenario) && !whyUnapplied(*key::announcements, events, scenario)) {
        dropsAnyMove = scenario[key::announcements] == Announcements::AnyMove;
        fixed.append(Text::tr("%1: %2").arg(key::announcements->label,
                                            key::announcements.describe(scenario[key::announcements])));
    }
    for (const QString& text : outcomeConditions(scenario))
        fixed.append(conditionText(text, events));
}

Scenario withoutOutcomeRules(const Scenario& scenario) {
    QStringList conditions = scenario[key::condition];
    conditions.removeIf(testsOutcome);
    return scenario.with(
        {key::trimPct.is(0), key::maxResidual.is(0), key::maxCooks.is(0), key::maxDfbetas.is(0),
         key::maxAbsDropoff.is(0), key::dropZeroChange.is(false), key::condition.is(conditions),
         key::announcements.is(dropsMoves(scenario) ? Announcements::Keep : scenario[key::announcements])});
}

QStringList outcomeConditions(const Scenario& scenario) {
    QStringList conditions = scenario[key::applyConditions] ? scenario[key::condition] : QStringList();
    conditions.removeIf([](const QString& text) { return !testsOutcome(text); });
    return conditions;
}

}  // namespace gw
