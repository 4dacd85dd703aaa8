#include "dropoff/studies/bridge.h"

#include "base/error.h"
#include "base/parallel.h"
#include "dropoff/applied.h"
#include "dropoff/estimate_settings.h"
#include "dropoff/rules/rule.h"
#include "stats/random.h"

#include <algorithm>
#include <atomic>
#include <bit>
#include <cmath>
#include <numeric>

namespace gw {
namespace {

using Coalition = std::uint64_t;

/// One player joining one coalition, and the share of all orders in which that happens.
struct Arrival {
    Coalition before;
    std::size_t player;
    double weight;

    [[nodiscard]] Coalition after() const { return before | (Coalition(1) << player); }
};

std::vector<Arrival> everyArrival(std::size_t players) {
    // |S|!·(n − |S| − 1)!/n!
    std::vector<double> weights{1.0 / static_cast<double>(players)};
    for (std::size_t size = 1; size < players; ++size)
        weights.push_back(weights.back() * static_cast<double>(size) / static_cast<double>(players - size));
    std::vector<Arrival> arrivals;
    for (Coalition before = 0; before < Coalition(1) << players; ++before)
        for (std::size_t player = 0; player < players; ++player)
            if ((before >> player & 1U) == 0)
                arrivals.push_back({before, player, weights[std::popcount(before)]});
    return arrivals;
}

std::vector<Arrival> sampledArrivals(std::size_t players, std::uint64_t seed) {
    constexpr int orders = 400;
    stats::Random random(seed);
    std::vector<std::size_t> order(players);
    std::iota(order.begin(), order.end(), 0);
    std::vector<Arrival> arrivals;
    for (int i = 0; i < orders; ++i) {
        std::ranges::reverse(order);
        for (std::size_t last = players - 1; last > 0 && i % 2 == 0; --last)
            std::swap(order[last], order[random.index(last + 1)]);
        Coalition before = 0;
        for (const std::size_t player : order)
            before = arrivals.emplace_back(Arrival{before, player, 1.0 / orders}).after();
    }
    return arrivals;
}

}  // namespace

std::vector<double> shapleyValues(std::size_t players, const std::function<double(std::uint64_t)>& worth,
                                  std::uint64_t seed, const Progress& progress) {
    const std::vector<Arrival> arrivals =
        players <= mostExactPlayers ? everyArrival(players) : sampledArrivals(players, seed);
    std::vector<Coalition> needed;
    for (const Arrival& arrival : arrivals)
        needed.insert(needed.end(), {arrival.before, arrival.after()});
    std::ranges::sort(needed);
    needed.erase(std::ranges::unique(needed).begin(), needed.end());
    std::vector<double> worths(needed.size());
    parallelSteps(needed.size(), progress, [&](std::size_t i) { worths[i] = worth(needed[i]); });

    const auto worthOf = [&](Coalition coalition) {
        return worths[std::ranges::lower_bound(needed, coalition) - needed.begin()];
    };
    std::vector<double> values(players);
    for (const Arrival& arrival : arrivals)
        values[arrival.player] += arrival.weight * (worthOf(arrival.after()) - worthOf(arrival.before));
    return values;
}

Bridge bridge(const SharedEvents& events, const Scenario& from, const Scenario& to, const Progress& progress) {
    const Sample first(events, from, progress);
    const Sample second(events, to, progress);
    Bridge result{.from = headline(first, from, progress), .to = headline(second, to, progress)};
    (void)result.from.requireTheta();
    (void)result.to.requireTheta();
    const Settings settings = differences(from, to);
    std::atomic<bool> unsettled = false;
    std::atomic<bool> lostFirmCash = false;
    const auto thetaWith = [&](std::uint64_t changed) {
        Scenario mixture = from;
        QStringList keys;
        for (std::size_t i = 0; i < settings.size(); ++i) {
            if ((changed >> i & 1U) != 0) {
                mixture.set(*settings[i], to.value(*settings[i]));
                keys.append(settings[i]->key);
            }
        }
        mixture.set(key::errors, ErrorType::Classical);  // only theta is wanted, and the jackknife is slow
        if (mixture[key::firmCash] && !Method(*events, mixture).whyNoFirmCash().isEmpty()) {
            mixture.set(key::firmCash, false);
            lostFirmCash = true;
        }
        const Estimate fit = headline(Sample(events, mixture, progress), mixture, progress);
        if (!fit.theta)
            throw Unavailable(Text::tr("The gap cannot be split, because changing only %1 gives no theta. %2")
                                  .arg(keys.join(", "), fit.problem));
        if (!fit.converged())
            unsettled = true;
        return fit.theta->value;
    };
    const std::vector<double> changes = shapleyValues(settings.size(), thetaWith, from[key::seed], progress);
    for (std::size_t i = 0; i < settings.size(); ++i)
        result.steps.push_back(
            {.setting = settings[i],
             .change = changes[i],
             .lacksData =
                 changes[i] == 0 &&
                 !(obstacleTo(*settings[i], *events, from) + obstacleTo(*settings[i], *events, to)).isEmpty()});
    std::ranges::stable_sort(result.steps, {}, [](const BridgeStep& step) { return -std::abs(step.change); });
    result.exact = settings.size() <= mostExactPlayers;
    if (givesTheta(from[key::form]) != givesTheta(to[key::form]))
        result.notices.append(mixedFormsCaveat());
    if (lostFirmCash)
        result.notices.append(
            Text::tr("Each firm can have its own value of cash only under least squares in the usual form, so the "
                     "steps between the two scenarios apply that setting only where it can be fitted."));
    if (unsettled)
        result.notices.append(Text::tr("Some of the fits behind the bridge did not converge."));

    return result;
}

std::vector<SampleDifference> sampleDifferences(const Sample& first, const Sample& second) {
    std::vector<SampleDifference> result;
    for (const Event& event : second.source().events()) {
        const Rule* a = first.removedBy(event.serial);
        const Rule* b = second.removedBy(event.serial);
        if ((a == nullptr) != (b == nullptr))
            result.push_back({.event = &event, .inFirst = a == nullptr, .removedBy = a != nullptr ? a : b});
    }
    return result;
}

}  // namespace gw
