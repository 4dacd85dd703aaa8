#include "stats/descriptive.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace gw::stats {

double mean(std::span<const double> values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double standardDeviation(std::span<const double> values) {
    const double centre = mean(values);
    double squares = 0;
    for (const double value : values)
        squares += (value - centre) * (value - centre);
    return std::sqrt(squares / static_cast<double>(values.size() - 1));
}

double quantile(std::vector<double> values, double probability) {
    const double position = probability * static_cast<double>(values.size() - 1);
    const auto below = values.begin() + static_cast<std::ptrdiff_t>(position);
    std::ranges::nth_element(values, below);
    const double fraction = position - std::floor(position);
    return fraction == 0 ? *below : std::lerp(*below, *std::min_element(below + 1, values.end()), fraction);
}

double median(std::vector<double> values) {
    return quantile(std::move(values), 0.5);
}

Summary summarise(std::span<const double> values) {
    const auto [minimum, maximum] = std::ranges::minmax(values);
    Summary summary{.count = values.size(),
                    .mean = mean(values),
                    .median = median({values.begin(), values.end()}),
                    .minimum = minimum,
                    .maximum = maximum};
    if (values.size() > 1)
        summary.sd = standardDeviation(values);
    return summary;
}

double roundStep(double step) {
    const double decade = std::pow(10.0, std::floor(std::log10(step)));
    for (const double multiple : {1.0, 2.0, 5.0})
        if (multiple * decade >= step * (1 - 1e-9))
            return multiple * decade;
    return 10 * decade;
}

Histogram histogram(std::span<const double> values, int bins) {
    const auto [low, high] = std::ranges::minmax(values);
    Histogram result;
    result.width = roundStep(std::max(high - low, 1e-6 * std::max(1.0, std::abs(high))) / bins);
    result.start = std::floor(low / result.width) * result.width;
    const auto binOf = [&](double value) {
        return static_cast<std::size_t>(std::max(0.0, (value - result.start) / result.width));
    };
    result.counts.resize(binOf(high) + 1);
    for (const double value : values)
        ++result.counts[binOf(value)];
    return result;
}

std::optional<double> correlation(std::span<const double> a, std::span<const double> b) {
    const double meanA = mean(a);
    const double meanB = mean(b);
    double aa = 0;
    double bb = 0;
    double ab = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        aa += (a[i] - meanA) * (a[i] - meanA);
        bb += (b[i] - meanB) * (b[i] - meanB);
        ab += (a[i] - meanA) * (b[i] - meanB);
    }
    // A constant series leaves only the rounding error of its mean.
    const double rounding = 1e-22 * static_cast<double>(a.size());
    if (aa <= rounding * meanA * meanA || bb <= rounding * meanB * meanB)
        return std::nullopt;
    return ab / std::sqrt(aa * bb);
}

std::vector<std::size_t> ascendingOrder(std::span<const double> keys) {
    std::vector<std::pair<double, std::size_t>> keyed(keys.size());
    for (std::size_t i = 0; i < keys.size(); ++i)
        keyed[i] = {keys[i], i};
    std::ranges::sort(keyed);
    std::vector<std::size_t> order(keys.size());
    std::ranges::transform(keyed, order.begin(), [](const auto& entry) { return entry.second; });
    return order;
}

std::vector<double> ranks(std::span<const double> values) {
    const std::vector<std::size_t> order = ascendingOrder(values);
    std::vector<double> result(values.size());
    for (std::size_t first = 0, end = 0; first < order.size(); first = end) {
        while (end < order.size() && values[order[end]] == values[order[first]])
            ++end;
        for (std::size_t i = first; i < end; ++i)
            result[order[i]] = static_cast<double>(first + 1 + end) / 2;
    }
    return result;
}

}  // namespace gw::stats
