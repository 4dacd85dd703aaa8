#include "objections/testing.h"

#include "base/parallel.h"

#include <algorithm>
#include <cmath>
#include <mutex>

namespace gw {

bool standsOutMore(const Trial& a, const Trial& b, double headline) {
    const auto order = [headline](const Trial& one) {
        const double move = one.theta ? std::abs(one.theta->value - headline) : 0;
        const double p = one.chance ? one.chance->p : 1;
        if (one.isBeyondChance())
            return one.theta ? std::pair(0, -move) : std::pair(1, p);
        if (one.isAdverse)
            return std::pair(1, p);
        if (one.theta)
            return one.chance ? std::pair(2, p) : std::pair(3, -move);
        return std::pair(one.lacking ? 5 : 4, p);
    };
    return order(a) < order(b);
}

const Trial* TestedObjection::leading(double headline) const {
    const auto first =
        std::ranges::min_element(trials, [&](const Trial& a, const Trial& b) { return standsOutMore(a, b, headline); });
    return first == trials.end() ? nullptr : &*first;
}

void sortByLeadingTrial(std::vector<TestedObjection>& results, double headline) {
    std::ranges::stable_sort(results, [&](const TestedObjection& a, const TestedObjection& b) {
        return !a.trials.empty() &&
               (b.trials.empty() || standsOutMore(*a.leading(headline), *b.leading(headline), headline));
    });
}

std::vector<TestedObjection> testObjections(const ObjectionRunner& runner, const Progress& progress,
                                            const std::function<void(const std::vector<TestedObjection>&)>& partial) {
    std::vector<TestedObjection> results;
    for (const Objection& objection : objections())
        results.push_back({&objection});
    if (partial)
        partial(results);
    std::mutex mutex;
    parallelSteps(results.size(), progress, [&](std::size_t i) {
        Trials trials = objections()[i].test(runner);
        const std::scoped_lock lock(mutex);
        results[i].trials = std::move(trials);
        if (partial)
            partial(results);
    });
    std::vector<ChanceTest*> tests;
    for (TestedObjection& one : results)
        for (Trial& trial : one.trials)
            if (trial.chance)
                tests.push_back(&*trial.chance);
    adjustForTheirNumber(tests, runner.scenario[key::seed], progress);
    return results;
}

}  // namespace gw
