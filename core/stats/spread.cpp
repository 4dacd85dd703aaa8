#include "stats/spread.h"

#include "stats/descriptive.h"
#include "stats/distributions.h"
#include "stats/random.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <vector>

namespace gw::stats {

std::optional<RankTrend> rankTrend(std::span<const double> a, std::span<const double> b, std::span<const int> firms) {
    const std::vector<double> y = ranks(a);
    const std::vector<double> x = ranks(b);
    const std::optional<double> rho = a.size() > 2 ? correlation(y, x) : std::nullopt;
    if (!rho)
        return std::nullopt;
    const auto n = static_cast<double>(a.size());
    const double middle = (n + 1) / 2;
    RankTrend trend{.rho = *rho,
                    .p = std::abs(*rho) < 1 ? fisherTail(*rho * *rho * (n - 2) / (1 - (*rho * *rho)), 1, n - 2) : 0};

    const double slope = *rho * standardDeviation(y) / standardDeviation(x);
    double products = 0;
    std::map<int, double> scores;
    for (std::size_t i = 0; i < x.size(); ++i) {
        products += (x[i] - middle) * (y[i] - middle);
        scores[firms[i]] += (x[i] - middle) * (y[i] - middle - (slope * (x[i] - middle)));
    }
    const auto clusters = static_cast<double>(scores.size());
    double variance = 0;
    for (const auto& [firm, score] : scores)
        variance += score * score * clusters / (clusters - 1);
    if (clusters > 2 && variance > 0)
        trend.clusteredP = fisherTail(products * products / variance, 1, clusters - 1);
    return trend;
}

std::vector<Spread> standardSpreads(const std::vector<std::vector<double>>& groups, double level) {
    constexpr std::size_t draws = 1000;
    std::vector<double> pool;
    for (const std::vector<double>& group : groups) {
        const double robust = robustSpread(group, level).value;
        std::ranges::transform(group, std::back_inserter(pool),
                               [scale = robust > 0 ? robust : 1](double value) { return value / scale; });
    }
    const double pooled = standardDeviation(pool);
    Random random(1);
    std::vector<double> sample(pool.size() / groups.size());
    std::vector<double> ratios(draws);
    for (double& ratio : ratios) {
        std::ranges::generate(sample, [&] { return pool[random.index(pool.size())]; });
        ratio = standardDeviation(sample) / pooled;
    }
    const Interval usual{quantile(ratios, (1 - level) / 2), quantile(ratios, (1 + level) / 2)};

    std::vector<Spread> spreads;
    spreads.reserve(groups.size());
    for (const std::vector<double>& group : groups) {
        const double sd = standardDeviation(group);
        spreads.push_back(
            {sd, usual.low > 0 ? std::optional(Interval{sd / usual.high, sd / usual.low}) : std::nullopt});
    }
    return spreads;
}

Spread robustSpread(std::span<const double> values, double level) {
    std::vector<double> sizes(values.size());
    std::ranges::transform(values, sizes.begin(),
                           [quartile = normalQuantile(0.75)](double value) { return std::abs(value) / quartile; });
    std::ranges::sort(sizes);
    // The number of values under the true median is binomial. This is its normal approximation, rounded outwards.
    const auto n = static_cast<double>(sizes.size());
    const double rank = std::floor((n + 1 - (normalQuantile((1 + level) / 2) * std::sqrt(n))) / 2);
    const auto outside = static_cast<std::size_t>(std::max(1.0, rank)) - 1;
    return {median(sizes),
            rank >= 1 ? std::optional(Interval{sizes[outside], sizes[sizes.size() - 1 - outside]}) : std::nullopt};
}

}  // namespace gw::stats
