#pragma once

#include "stats/design.h"

#include <optional>

namespace gw::stats {

// `size` is the number of regressors: how much of each Vector and Matrix is in use.

[[nodiscard]] inline double dot(const Vector& a, const Vector& b, std::size_t size = maxRegressors) {
    double sum = 0;
    for (std::size_t j = 0; j < size; ++j)
        sum += a[j] * b[j];
    return sum;
}

/// a + factor·b
[[nodiscard]] inline Vector plus(Vector a, const Vector& b, double factor = 1) {
    for (std::size_t j = 0; j < maxRegressors; ++j)
        a[j] += factor * b[j];
    return a;
}

[[nodiscard]] inline Vector times(const Matrix& a, const Vector& v, std::size_t size = maxRegressors) {
    Vector result{};
    for (std::size_t j = 0; j < size; ++j)
        result[j] = dot(a[j], v, size);
    return result;
}

/// v′Av
[[nodiscard]] inline double quadraticForm(const Matrix& a, const Vector& v, std::size_t size = maxRegressors) {
    return dot(v, times(a, v, size), size);
}

[[nodiscard]] Matrix scaled(Matrix a, double factor);

/// bread · meat · bread′
[[nodiscard]] Matrix sandwich(const Matrix& bread, const Matrix& meat, std::size_t size);

/// Σ weight·xx′ over the rows.
[[nodiscard]] Matrix weightedGram(const Design& design, std::span<const double> weights);

/// Solves Ax = b by Cholesky; absent unless A is safely positive definite.
[[nodiscard]] std::optional<Vector> solvePositive(const Matrix& a, const Vector& b, std::size_t size);

/// Returns A⁻¹, which is absent if A is singular.
[[nodiscard]] std::optional<Matrix> inverse(const Matrix& a, std::size_t size);

struct LeastSquares {
    Vector coefficients{};
    Matrix inverseGram{};  ///< (X′X)⁻¹
};

/// Householder QR of the columns scaled to unit length; absent if they are collinear.
[[nodiscard]] std::optional<LeastSquares> leastSquares(const Design& design);

/// A square matrix of any size, by rows.
using LargeMatrix = std::vector<std::vector<double>>;

/// v′A⁻¹v; absent unless A is safely positive definite.
[[nodiscard]] std::optional<double> inverseQuadraticForm(const LargeMatrix& a, std::span<const double> v);

}  // namespace gw::stats
