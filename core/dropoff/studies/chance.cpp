#include "dropoff/studies/chance.h"

#include "base/text.h"
#include "stats/distributions.h"
#include "stats/largest_t.h"

#include <algorithm>
#include <cmath>

namespace gw {

std::optional<ChanceTest> ChanceTest::ofZero(double value, const FirmInfluence& influence) {
    const std::optional<double> error = influence.error();
    if (!error || !(*error > 0))
        return std::nullopt;
    const double t = value / *error;
    return ChanceTest{
        .p = stats::fisherTail(t * t, 1, influence.degreesOfFreedom()), .error = error, .t = t, .influence = influence};
}

std::optional<ChanceTest> ChanceTest::ofChange(double change, const std::optional<FirmInfluence>& from,
                                               const std::optional<FirmInfluence>& to) {
    // Two fits of the same events differ by no more than their iterations leave.
    constexpr double leastShareOfError = 1e-6;
    if (!from || !to)
        return std::nullopt;
    FirmInfluence difference = *to;
    difference.add(*from, -1);
    if (difference.error().value_or(0) <= leastShareOfError * from->error().value_or(0))
        return std::nullopt;
    return ofZero(change, difference);
}

void adjustForTheirNumber(const std::vector<ChanceTest*>& tests, std::uint64_t seed, const Progress& progress) {
    constexpr std::size_t draws = 9999;
    std::map<int, std::size_t> places;
    for (const ChanceTest* test : tests)
        for (const auto& [firm, part] : test->influence.parts())
            places.emplace(firm, places.size());
    std::vector<std::vector<double>> pulls;
    for (const ChanceTest* test : tests) {
        if (const std::optional<double> error = test->error) {
            std::vector<double>& own = pulls.emplace_back(places.size());
            for (const auto& [firm, part] : test->influence.parts())
                own[places.at(firm)] = part / *error;
        }
    }
    const std::vector<double> largest = stats::largestTDraws(pulls, draws, seed, progress);
    const auto undrawn = static_cast<double>(tests.size() - pulls.size());
    for (ChanceTest* test : tests) {
        const double size =
            test->error ? std::abs(test->t) : -stats::normalQuantile(std::clamp(test->p, 1e-300, 1.0) / 2);
        const auto reached = static_cast<double>(largest.end() - std::ranges::lower_bound(largest, size));
        test->adjustedP = std::clamp(((1 + reached) / (1 + draws)) + (undrawn * test->p), test->p, 1.0);
    }
}

QString whyNoPairedTests(const Estimate& fit, const std::optional<FirmInfluence>& influence) {
    if (!fit.method.outcomeRules.byFit.isEmpty())
        return Text::tr("The moves are not tested against chance, because an outlier rule chooses the events of each "
                        "fit by that fit, which would make the p-values too small.");
    // Two LAD fits of nearly the same events differ by jumps, which the influences miss, so the test rejects too often.
    if (fit.method.fit.solver->scores == nullptr)
        return Text::tr("The moves are not tested against chance, because that test is not reliable when the headline "
                        "is fitted by %1. Least squares and the M estimators allow it.")
            .arg(fit.method.estimator->label);
    if (!influence)
        return Text::tr("The moves are not tested against chance, because this fit has no standard error of its own "
                        "from which to work out their errors.");
    if (!influence->error())
        return Text::tr("The moves are not tested against chance, because that needs more than one firm.");
    return {};
}

}  // namespace gw
