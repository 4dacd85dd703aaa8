#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace gw::stats {

/// A stream of draws that depends only on (seed, stream), on every platform.
/// Give each unit of parallel work its own stream and the thread count cannot matter.
class Random {
public:
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0);
    ~Random();
    Random(const Random&) = delete;
    Random& operator=(const Random&) = delete;

    [[nodiscard]] std::size_t index(std::size_t count);  ///< 0 … count − 1
    [[nodiscard]] double uniform();                      ///< [0, 1)
    [[nodiscard]] bool chance(double probability) { return uniform() < probability; }
    [[nodiscard]] double normal();
    [[nodiscard]] double studentT(double degreesOfFreedom);

    /// Makes each value +1 or −1, with equal chance.
    void fillWithSigns(std::span<double> values);

    /// `size` distinct positions below `count`, ascending.
    [[nodiscard]] std::vector<std::size_t> subset(std::size_t count, std::size_t size);

private:
    struct Engine;
    std::unique_ptr<Engine> engine_;
};

}  // namespace gw::stats
