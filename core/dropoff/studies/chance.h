#pragma once

#include "dropoff/firm_influence.h"

/// Whether a move in an estimate, or some other finding, is more than chance would give.
namespace gw {

struct ChanceTest {
    /// An adjusted p at or below this counts as beyond chance.
    static constexpr double level = 0.05;

    /// The t test that `value` is truly zero. Absent if it has no error.
    [[nodiscard]] static std::optional<ChanceTest> ofZero(double value, const FirmInfluence& influence);
    /// The paired test that two estimates are of the same thing. Absent if either has no influence, or they are one
    /// and the same fit.
    [[nodiscard]] static std::optional<ChanceTest> ofChange(double change, const std::optional<FirmInfluence>& from,
                                                            const std::optional<FirmInfluence>& to);

    [[nodiscard]] bool isBeyondChance() const { return adjustedP && *adjustedP <= level; }

    double p = 1;                     ///< for this test alone
    std::optional<double> adjustedP;  ///< once `adjustForTheirNumber` has seen all the tests
    std::optional<double> error;      ///< absent for a test that is not of one number, such as that groups are equal
    double t = 0;
    FirmInfluence influence;
};

/// Gives each test the probability that, if every null were true, any of them would be as extreme as it is. For the
/// tests with an error this is Westfall and Young's largest |t|, over 9,999 draws of a sign for each firm. The others
/// cannot be drawn in that way, so each adds its own share, by Bonferroni's bound.
void adjustForTheirNumber(const std::vector<ChanceTest*>& tests, std::uint64_t seed, const Progress& progress);

/// Why the moves from this fit cannot be tested; empty if they can.
[[nodiscard]] QString whyNoPairedTests(const Estimate& fit, const std::optional<FirmInfluence>& influence);

}  // namespace gw
