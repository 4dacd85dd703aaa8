#pragma once

#include <vector>

namespace gw {

/// One of the four ways of scaling the regression, numbered as in SFG (2011). Every term is divided by the dividend or
/// by the cum price, and in Models 3 and 4 by the share's volatility as well.
class Model {
public:
    constexpr Model() = default;
    /// `number` is from 1 to 4.
    constexpr explicit Model(int number) : number_(number) {}

    [[nodiscard]] constexpr int number() const { return number_; }
    [[nodiscard]] constexpr bool dividesByDividend() const { return number_ == 1 || number_ == 3; }
    [[nodiscard]] constexpr bool dividesByVolatility() const { return number_ >= 3; }

    friend constexpr bool operator==(Model, Model) = default;

private:
    int number_ = 4;
};

using Models = std::vector<Model>;

[[nodiscard]] inline Models allModels() {
    return {Model(1), Model(2), Model(3), Model(4)};
}

}  // namespace gw
