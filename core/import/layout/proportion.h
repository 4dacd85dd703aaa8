#pragma once

#include <compare>
#include <concepts>
#include <cstdint>

namespace gw {

/// One count as a proportion of another. Proportions are compared by cross-multiplying, so that no rounding can move a
/// count across a threshold. Zero out of zero is neither above nor below any threshold.
class Proportion {
public:
    constexpr Proportion(std::integral auto part, std::integral auto whole)
        : part_(static_cast<std::int64_t>(part)), whole_(static_cast<std::int64_t>(whole)) {}

    [[nodiscard]] constexpr bool isMajority() const { return 2 * part_ > whole_; }

    friend constexpr std::weak_ordering operator<=>(Proportion a, Proportion b) {
        return a.part_ * b.whole_ <=> b.part_ * a.whole_;
    }

private:
    std::int64_t part_;
    std::int64_t whole_;
};

}  // namespace gw
