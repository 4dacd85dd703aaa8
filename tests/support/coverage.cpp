#include "support/coverage.h"

#include "base/parallel.h"
#include "dropoff/estimate.h"
#include "stats/random.h"
#include "stats/spread.h"

#include <algorithm>
#include <atomic>
#include <cmath>

namespace gw::test {

std::vector<double> coverageOf(EventSpan events, const Method& method, const std::vector<ErrorType>& kinds,
                               std::size_t samples) {
    constexpr double theta = 0.35;
    const std::vector<double> scales = scalesOf(events, method);
    std::vector<std::atomic<int>> held(kinds.size());
    std::vector<std::atomic<int>> given(kinds.size());
    parallelFor(samples, {}, [&](std::size_t draw) {
        stats::Random random(1, draw + 1);
        std::vector<Event> drawn;
        double common = 0;
        for (const Event* original : events) {
            common = drawn.empty() || drawn.back().firm != original->firm ? random.normal() : common;
            const double noise =
                scales[drawn.size()] * ((std::sqrt(0.2) * common) + (std::sqrt(0.8) * random.normal()));
            Event& event = drawn.emplace_back(*original);
            event.exPrice =
                (event.cumPrice - (0.9 * event.dividend) - (theta * event.credit()) - noise) * (1 + event.marketReturn);
        }
        for (std::size_t k = 0; k < kinds.size(); ++k) {
            Method chosen = method;
            chosen.errors = kinds[k];
            const Estimate fit = estimate(pointersTo(drawn), chosen);
            const double low = numberOf(lowOf(fit.theta));
            given[k] += std::isnan(low) ? 0 : 1;
            held[k] += low <= theta && theta <= numberOf(highOf(fit.theta)) ? 1 : 0;
        }
    });
    std::vector<double> shares(kinds.size());
    for (std::size_t k = 0; k < kinds.size(); ++k)
        shares[k] = given[k] > 0 ? static_cast<double>(held[k]) / given[k] : missing;
    return shares;
}

std::array<double, 2> spreadCoverage(const std::function<double()>& draw, std::array<double, 2> truths, int samples) {
    constexpr std::size_t count = 20;
    const auto scaleOf = [](std::size_t group) { return 1 + (0.1 * static_cast<double>(group)); };
    std::array<double, 2> held{};
    for (int sample = 0; sample < samples; ++sample) {
        std::vector<std::vector<double>> groups(count, std::vector<double>(96));
        for (std::size_t g = 0; g < count; ++g)
            std::ranges::generate(groups[g], [&] { return scaleOf(g) * draw(); });
        const std::vector<stats::Spread> sds = stats::standardSpreads(groups, 0.95);
        for (std::size_t g = 0; g < count; ++g) {
            const std::array found{sds[g].interval, stats::robustSpread(groups[g], 0.95).interval};
            for (std::size_t i = 0; i < found.size(); ++i) {
                const stats::Interval interval = found.at(i).value_or(stats::Interval());
                const double truth = scaleOf(g) * truths.at(i);
                held.at(i) += interval.low <= truth && truth <= interval.high ? 1.0 / samples / count : 0;
            }
        }
    }
    return held;
}

}  // namespace gw::test
