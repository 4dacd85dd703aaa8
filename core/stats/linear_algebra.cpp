#include "stats/linear_algebra.h"

#include <Eigen/Cholesky>
#include <Eigen/LU>
#include <Eigen/QR>

namespace gw::stats {
namespace {

constexpr int capacity = static_cast<int>(maxRegressors);

/// A square matrix stored on the stack. `Size` is a fixed size or Eigen::Dynamic.
template <int Size>
using Square = Eigen::Matrix < double,
      Size, Size, 0, Size < 0 ? capacity : Size, Size<0 ? capacity : Size>;
using AnySquare = Square<Eigen::Dynamic>;

template <int Size = Eigen::Dynamic>
Square<Size> toEigen(const Matrix& a, std::size_t size) {
    Square<Size> result;
    result.resize(static_cast<Eigen::Index>(size), static_cast<Eigen::Index>(size));
    for (Eigen::Index i = 0; i < result.rows(); ++i)
        for (Eigen::Index j = 0; j < result.cols(); ++j)
            result(i, j) = a[i][j];
    return result;
}

Matrix fromEigen(const AnySquare& a) {
    Matrix result{};
    for (Eigen::Index i = 0; i < a.rows(); ++i)
        for (Eigen::Index j = 0; j < a.cols(); ++j)
            result[i][j] = a(i, j);
    return result;
}

Eigen::Map<const Eigen::VectorXd> columnOf(std::span<const double> values) {
    return {values.data(), static_cast<Eigen::Index>(values.size())};
}

template <int Size>
std::optional<Vector> cholesky(const Matrix& a, const Vector& b, std::size_t size) {
    const Eigen::LLT<Square<Size>> factors(toEigen<Size>(a, size));
    if (factors.info() != Eigen::Success)
        return std::nullopt;
    for (Eigen::Index j = 0; j < factors.rows(); ++j) {
        const double pivot = factors.matrixLLT()(j, j);
        if (!(pivot * pivot > 1e-13 * a[j][j]))
            return std::nullopt;
    }
    Vector result = b;
    Eigen::Map<Eigen::Matrix<double, Size, 1>> solution(result.data(), factors.rows());
    factors.solveInPlace(solution);
    return result;
}

}  // namespace

Matrix scaled(Matrix a, double factor) {
    for (Vector& row : a)
        for (double& value : row)
            value *= factor;
    return a;
}

Matrix sandwich(const Matrix& bread, const Matrix& meat, std::size_t size) {
    Matrix result{};
    for (std::size_t j = 0; j < size; ++j)
        result[j] = times(bread, times(meat, bread[j], size), size);
    return result;
}

Matrix weightedGram(const Design& design, std::span<const double> weights) {
    Matrix gram{};
    for (std::size_t j = 0; j < design.regressors(); ++j)
        for (std::size_t k = 0; k <= j; ++k)
            gram[j][k] = gram[k][j] = columnOf(design.x(j)).cwiseProduct(columnOf(weights)).dot(columnOf(design.x(k)));
    return gram;
}

std::optional<Vector> solvePositive(const Matrix& a, const Vector& b, std::size_t size) {
    return size == 2 ? cholesky<2>(a, b, size) : cholesky<Eigen::Dynamic>(a, b, size);
}

std::optional<Matrix> inverse(const Matrix& a, std::size_t size) {
    // Balanced by columns and then rows, so that the regressors' units cannot look like singularity.
    AnySquare balanced = toEigen(a, size);
    Vector columnScale{};
    Vector rowScale{};
    for (Eigen::Index j = 0; j < balanced.cols(); ++j)
        balanced.col(j) /= columnScale[j] = balanced.col(j).norm();
    for (Eigen::Index i = 0; i < balanced.rows(); ++i)
        balanced.row(i) /= rowScale[i] = balanced.row(i).norm();
    if (!balanced.allFinite())
        return std::nullopt;
    const Eigen::PartialPivLU<AnySquare> factors(balanced);
    if (!(factors.matrixLU().diagonal().cwiseAbs().minCoeff() > 1e-13))
        return std::nullopt;
    Matrix result = fromEigen(factors.inverse());
    for (std::size_t i = 0; i < size; ++i)
        for (std::size_t j = 0; j < size; ++j)
            result[i][j] /= columnScale[i] * rowScale[j];
    return result;
}

std::optional<LeastSquares> leastSquares(const Design& design) {
    const auto p = static_cast<Eigen::Index>(design.regressors());
    if (design.rows() < design.regressors())
        return std::nullopt;
    // Factoring [X y] leaves Q′y in the last column of R.
    Eigen::MatrixXd columns(design.rows(), p + 1);
    Vector lengths{};
    for (Eigen::Index j = 0; j < p; ++j) {
        lengths[j] = columnOf(design.x(j)).norm();
        columns.col(j) = columnOf(design.x(j)) / lengths[j];
    }
    columns.col(p) = columnOf(design.y());
    const Eigen::HouseholderQR<Eigen::Ref<Eigen::MatrixXd>> qr(columns);
    if (!columns.topRows(p).allFinite() || columns.diagonal().head(p).cwiseAbs().minCoeff() < 1e-11)
        return std::nullopt;

    const auto r = columns.topLeftCorner(p, p).triangularView<Eigen::Upper>();
    const Eigen::VectorXd solution = r.solve(columns.col(p).head(p));
    const Eigen::MatrixXd root = r.solve(Eigen::MatrixXd::Identity(p, p));
    LeastSquares result;
    for (Eigen::Index j = 0; j < p; ++j) {
        result.coefficients[j] = solution(j) / lengths[j];
        for (Eigen::Index k = 0; k < p; ++k)
            result.inverseGram[j][k] = root.row(j).dot(root.row(k)) / (lengths[j] * lengths[k]);
    }
    return result;
}

std::optional<double> inverseQuadraticForm(const LargeMatrix& a, std::span<const double> v) {
    Eigen::MatrixXd matrix(v.size(), v.size());
    for (Eigen::Index j = 0; j < matrix.cols(); ++j)
        matrix.col(j) = columnOf(a[j]);
    const Eigen::LLT<Eigen::MatrixXd> factors(matrix);
    if (factors.info() != Eigen::Success ||
        !(factors.matrixLLT().diagonal().array().square() > 1e-13 * matrix.diagonal().array()).all())
        return std::nullopt;
    return factors.matrixL().solve(columnOf(v)).squaredNorm();
}

}  // namespace gw::stats
