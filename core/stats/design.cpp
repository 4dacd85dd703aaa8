#include "stats/design.h"

#include "stats/descriptive.h"
#include "stats/kernels.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>

namespace gw::stats {

Design::Design(std::size_t rows, std::size_t regressors)
    : rows_(rows), regressors_(regressors), stride_((rows + 7) / 8 * 8), values_(stride_ * (regressors + 1)) {
    if (regressors == 0 || regressors > maxRegressors)
        throw std::invalid_argument("Design: unsupported number of regressors");
}

void Design::setAbsorbed(std::size_t count, std::vector<double> leverages) {
    absorbed_ = count;
    absorbedLeverages_ = std::move(leverages);
}

Vector Design::row(std::size_t i) const {
    Vector result{};
    for (std::size_t j = 0; j < regressors_; ++j)
        result[j] = x(j)[i];
    return result;
}

Design Design::withRows(std::span<const std::size_t> rows) const {
    Design result(rows.size(), regressors_);
    for (std::size_t column = 0; column <= regressors_; ++column)
        for (std::size_t i = 0; i < rows.size(); ++i)
            result.values_[(column * result.stride_) + i] = values_[(column * stride_) + rows[i]];
    return result;
}

Design Design::withoutRow(std::size_t row) const {
    Design result(rows_ - 1, regressors_);
    for (std::size_t column = 0; column <= regressors_; ++column) {
        const double* from = values_.data() + (column * stride_);
        double* to = result.values_.data() + (column * result.stride_);
        std::copy(from + row + 1, from + rows_, std::copy(from, from + row, to));
    }
    return result;
}

Design Design::withoutRegressor(std::size_t regressor) const {
    Design result(rows_, regressors_ - 1);
    std::ranges::copy(y(), result.y().begin());
    for (std::size_t j = 0; j < result.regressors_; ++j)
        std::ranges::copy(x(j < regressor ? j : j + 1), result.x(j).begin());
    return result;
}

double Design::negligibleResidual() const {
    constexpr std::size_t enough = 31;
    std::vector<double> sizes;
    for (std::size_t i = 0; i < rows_ && sizes.size() < enough; ++i)
        if (y()[i] != 0)
            sizes.push_back(std::abs(y()[i]));
    return 1e-10 * (sizes.empty() ? 1 : median(std::move(sizes)));
}

double sumOfSquares(const Design& design, const Vector& b) {
    const std::vector<double> r = residuals(design, b);
    return std::inner_product(r.begin(), r.end(), r.begin(), 0.0);
}

}  // namespace gw::stats
