#include "project/results.h"

#include "base/parallel.h"
#include "base/text.h"
#include "dropoff/estimate.h"

#include <algorithm>
#include <cmath>

namespace gw {
namespace {

QString numbersOf(const StoredResult& result) {
    const auto shown = [](const Cell& cell) { return isEmpty(cell) ? Text::tr("none") : displayText(cell, 9); };
    return Text::tr("N %1, cash %2, theta %3 (error %4), package %5")
        .arg(formatCount(result.events), shown(result.cash), shown(result.theta), shown(result.thetaError),
             shown(result.package));
}

}  // namespace

bool agree(const Cell& a, const Cell& b) {
    return a == b || std::abs(numberOf(a) - numberOf(b)) <= 1e-9 * std::max(1.0, std::abs(numberOf(a)));
}

bool StoredResult::agreesWith(const StoredResult& other) const {
    return events == other.events && agree(cash, other.cash) && agree(theta, other.theta) &&
           agree(package, other.package) && agree(thetaError, other.thetaError);
}

std::vector<StoredResult> headlineResults(const Project& project, const Progress& progress) {
    std::vector<StoredResult> results(project.scenarios.size());
    parallelSteps(results.size(), progress, [&](std::size_t i) {
        const NamedScenario& named = project.scenarios[i];
        const Estimate fit = headline(*project.withScenario(named.scenario).sample(progress), named.scenario, progress);
        results[i] = {.scenario = named.name,
                      .version = GAMMA_VERSION,
                      .events = fit.events,
                      .cash = valueOf(fit.cash),
                      .theta = valueOf(fit.theta),
                      .package = valueOf(fit.package),
                      .thetaError = errorOf(fit.theta)};
    });
    return results;
}

QStringList discrepancies(const Project& project, const std::vector<StoredResult>& stored, const Progress& progress) {
    QStringList lines;
    for (const StoredResult& fresh : headlineResults(project, progress)) {
        const auto old = std::ranges::find(stored, fresh.scenario, &StoredResult::scenario);
        if (old == stored.end())
            lines.append(Text::tr("\"%1\" has no stored result.").arg(fresh.scenario));
        else if (!old->agreesWith(fresh))
            lines.append(Text::tr("\"%1\" was saved by version %2 with %3. Version %4 gives %5.")
                             .arg(fresh.scenario, old->version, numbersOf(*old), fresh.version, numbersOf(fresh)));
    }
    return lines;
}

}  // namespace gw
