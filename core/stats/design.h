#pragma once

#include <boost/align/aligned_allocator_adaptor.hpp>

#include <array>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace gw::stats {

inline constexpr std::size_t maxRegressors = 12;

/// One number for each regressor, then zeros. The fixed size keeps the search loops off the heap.
using Vector = std::array<double, maxRegressors>;
using Matrix = std::array<Vector, maxRegressors>;

/// Storage that the kernels can load a whole register at a time.
/// It is aligned by hand within an ordinary allocation. The C library's aligned allocation cannot reuse a freed block
/// of the same size, so a study that made one large design after another kept growing.
using Aligned = std::vector<double, boost::alignment::aligned_allocator_adaptor<std::allocator<double>, 64>>;

/// The data of a regression of y on X, by column. No intercept is implied.
/// Columns are padded with zero rows to a whole number of registers; such rows add nothing to a kernel's sums.
class Design {
public:
    Design() = default;
    Design(std::size_t rows, std::size_t regressors);

    [[nodiscard]] std::size_t rows() const { return rows_; }
    [[nodiscard]] std::size_t paddedRows() const { return stride_; }
    [[nodiscard]] std::size_t regressors() const { return regressors_; }
    [[nodiscard]] double degreesOfFreedom() const { return static_cast<double>(rows_ - regressors_ - absorbed_); }

    /// Records that `count` more regressors have already been projected out of y and X, and what they add to each row's
    /// leverage. A design that is made from this one's rows does not inherit that.
    void setAbsorbed(std::size_t count, std::vector<double> leverages);
    [[nodiscard]] std::size_t absorbed() const { return absorbed_; }
    [[nodiscard]] double absorbedLeverage(std::size_t row) const {
        return absorbed_ == 0 ? 0 : absorbedLeverages_[row];
    }

    [[nodiscard]] std::span<double> x(std::size_t j) { return {values_.data() + ((j + 1) * stride_), rows_}; }
    [[nodiscard]] std::span<const double> x(std::size_t j) const {
        return {values_.data() + ((j + 1) * stride_), rows_};
    }
    [[nodiscard]] std::span<double> y() { return {values_.data(), rows_}; }
    [[nodiscard]] std::span<const double> y() const { return {values_.data(), rows_}; }
    [[nodiscard]] Vector row(std::size_t i) const;

    [[nodiscard]] Design withRows(std::span<const std::size_t> rows) const;
    [[nodiscard]] Design withoutRow(std::size_t row) const;
    [[nodiscard]] Design withoutRegressor(std::size_t regressor) const;

    /// A residual this small is rounding error: 1e-10 of a typical non-zero |y|.
    [[nodiscard]] double negligibleResidual() const;

private:
    std::size_t rows_ = 0;
    std::size_t regressors_ = 0;
    std::size_t stride_ = 0;
    Aligned values_;  ///< y, then each regressor
    std::size_t absorbed_ = 0;
    std::vector<double> absorbedLeverages_;
};

[[nodiscard]] double sumOfSquares(const Design& design, const Vector& b);

}  // namespace gw::stats
