#include "project/locks.h"

#include "base/error.h"
#include "base/text.h"
#include "dropoff/estimate.h"
#include "gamma/value.h"
#include "project/results.h"

#include <algorithm>
#include <array>

namespace gw {
namespace {

/// The numbers that a lock protects: theta, its standard error, cash, N and gamma.
using LockedResult = std::array<Cell, 5>;

LockedResult lockedResult(const Project& project, const Scenario& scenario, const Progress& progress) {
    const Estimate fit = headline(*project.withScenario(scenario).sample(progress), scenario, progress);
    LockedResult result{valueOf(fit.theta), errorOf(fit.theta), valueOf(fit.cash), static_cast<double>(fit.events)};
    try {
        result.back() = gammaValue(scenario, project.assumptions, fit).gamma.value;
    } catch (const Unavailable&) {
        result.back() = Cell();
    }
    return result;
}

QString lockedResultText(const LockedResult& result, int decimals) {
    const auto shown = [&](std::size_t i) {
        return isEmpty(result.at(i)) ? Text::tr("none") : displayText(result.at(i), decimals);
    };
    return Text::tr("theta %1 (error %2), cash %3, N %4, gamma %5")
        .arg(shown(0), shown(1), shown(2), displayText(result[3], 0), shown(4));
}

bool mayMove(const NamedScenario& named, const Project& before, const Project& after) {
    const NamedScenario* now = after.find(named.name);
    if (!named.locked || now == nullptr || !now->locked)
        return false;
    const auto differs = [&](const Setting* setting) {
        return named.scenario.value(*setting) != now->scenario.value(*setting);
    };
    return before.sharedData() != after.sharedData() || before.corrections() != after.corrections() ||
           before.assumptions != after.assumptions || differs(key::distributionMeasure) || differs(key::secondFactor) ||
           differs(key::ownershipRow);
}

}  // namespace

QString LockedMove::text() const {
    return Text::tr("The locked scenario \"%1\" moves from %2 to %3.").arg(scenario, before, after);
}

AuditEntry LockedMove::entry() const {
    return AuditEntry::now("lock", scenario, Text::tr("Moved from %1 to %2").arg(before, after));
}

bool mayMoveLocked(const Project& before, const Project& after) {
    return std::ranges::any_of(before.scenarios,
                               [&](const NamedScenario& named) { return mayMove(named, before, after); });
}

std::vector<LockedMove> lockedMoves(const Project& before, const Project& after, const Progress& progress) {
    std::vector<LockedMove> moves;
    for (const NamedScenario& named : before.scenarios) {
        if (!mayMove(named, before, after))
            continue;
        const LockedResult was = lockedResult(before, named.scenario, progress);
        const LockedResult now = lockedResult(after, after.find(named.name)->scenario, progress);
        if (std::ranges::equal(was, now, agree))
            continue;
        int decimals = 3;
        while (decimals < 9 && lockedResultText(was, decimals) == lockedResultText(now, decimals))
            ++decimals;
        moves.push_back({named.name, lockedResultText(was, decimals), lockedResultText(now, decimals)});
    }
    return moves;
}

QStringList logLockedMoves(const Project& before, Project& after, const Progress& progress) {
    QStringList sentences;
    for (const LockedMove& move : lockedMoves(before, after, progress)) {
        sentences.append(move.text());
        after.audit.push_back(move.entry());
    }
    return sentences;
}

}  // namespace gw
