#include "stats/inference.h"

#include "stats/descriptive.h"
#include "stats/distributions.h"
#include "stats/linear_algebra.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gw::stats {

double Contrast::valueAt(const Vector& b) const {
    return dot(weights, b) + offset;
}

std::optional<double> Contrast::standardError(const Covariance& covariance) const {
    const double variance = quadraticForm(covariance.matrix, weights);
    return variance > 0 && std::isfinite(variance) ? std::optional(std::sqrt(variance)) : std::nullopt;
}

Interval tInterval(double value, double error, double degreesOfFreedom, double level) {
    const double reach = error * studentQuantile((1 + level) / 2, degreesOfFreedom);
    return {.low = value - reach, .high = value + reach};
}

std::optional<TestResult> waldTest(std::span<const Contrast> contrasts, const Vector& b, const Covariance& covariance) {
    Vector distance{};
    Matrix restrictions{};
    for (std::size_t i = 0; i < contrasts.size(); ++i) {
        distance[i] = contrasts[i].valueAt(b);
        restrictions[i] = contrasts[i].weights;
    }
    const std::optional<Vector> solved =
        solvePositive(sandwich(restrictions, covariance.matrix, maxRegressors), distance, contrasts.size());
    if (!solved)
        return std::nullopt;
    const auto q = static_cast<double>(contrasts.size());
    const double f = std::max(0.0, dot(distance, *solved)) / q;
    return TestResult{.statistic = f, .pValue = fisherTail(f, q, covariance.degreesOfFreedom), .restrictions = q};
}

std::optional<TestResult> breuschPagan(std::span<const double> residuals, std::span<const double> variable) {
    std::vector<double> squares(residuals.size());
    std::ranges::transform(residuals, squares.begin(), [](double r) { return r * r; });
    const std::optional<double> r = correlation(squares, variable);
    if (!r)
        return std::nullopt;
    const double statistic = static_cast<double>(squares.size()) * *r * *r;
    return TestResult{.statistic = statistic, .pValue = chiSquaredTail(statistic, 1)};
}

std::optional<double> correlation(const Contrast& first, const Contrast& second, const Covariance& covariance) {
    const std::optional<double> a = first.standardError(covariance);
    const std::optional<double> b = second.standardError(covariance);
    if (!a || !b)
        return std::nullopt;
    return std::clamp(dot(first.weights, times(covariance.matrix, second.weights)) / (*a * *b), -1.0, 1.0);
}

std::vector<std::pair<double, double>> confidenceEllipse(const Contrast& first, const Contrast& second, const Vector& b,
                                                         const Covariance& covariance, double level) {
    const std::optional<double> rho = correlation(first, second, covariance);
    if (!rho)
        return {};
    const double radius = std::sqrt(2 * fisherQuantile(level, 2, covariance.degreesOfFreedom));
    const double reachFirst = radius * first.standardError(covariance).value_or(0);
    const double reachSecond = radius * second.standardError(covariance).value_or(0);
    constexpr int segments = 120;
    std::vector<std::pair<double, double>> outline;
    for (int i = 0; i <= segments; ++i) {
        const double angle = 2 * std::numbers::pi * i / segments;
        outline.emplace_back(first.valueAt(b) + (reachFirst * std::cos(angle)),
                             second.valueAt(b) + (reachSecond * std::cos(angle + std::acos(*rho))));
    }
    return outline;
}

std::optional<double> equalityForm(std::span<const double> values, const LargeMatrix& covariance) {
    std::vector<double> gaps(values.size() - 1);
    LargeMatrix spread(gaps.size(), gaps);
    for (std::size_t i = 1; i < values.size(); ++i) {
        gaps[i - 1] = values[i] - values[0];
        for (std::size_t j = 1; j < values.size(); ++j)
            spread[i - 1][j - 1] = covariance[i][j] - covariance[i][0] - covariance[0][j] + covariance[0][0];
    }
    return inverseQuadraticForm(spread, gaps);
}

std::optional<TestResult> equalityTest(std::span<const double> values, const LargeMatrix& covariance,
                                       double degreesOfFreedom) {
    const std::optional<double> form = equalityForm(values, covariance);
    const auto count = static_cast<double>(values.size() - 1);
    if (!form || !(degreesOfFreedom > 0))
        return std::nullopt;
    return TestResult{.statistic = *form / count,
                      .pValue = fisherTail(*form / count, count, degreesOfFreedom),
                      .restrictions = count};
}

}  // namespace gw::stats
