#pragma once

#include "stats/design.h"

#include <string_view>

/// The hot loops: each is one fused pass over a design's columns, in the widest registers that the processor has.
/// Below, r = y − x′b, t = (r/cutoff)² and z = max(0, 1 − t); the bisquare has w = z², χ = 1 − z³, ψ′ = z(5z − 4).
namespace gw::stats {

struct ChiSums {
    double chi = 0;   ///< Σχ
    double fall = 0;  ///< −dΣχ/d ln cutoff = 6Σtz²
};

/// b + gram⁻¹·score is the weighted least-squares fit.
struct NormalEquations {
    double loss = 0;
    Vector score{};  ///< Σw·r·x
    Matrix gram{};   ///< Σw·xx′
};

[[nodiscard]] ChiSums chiSums(const Design& design, const Vector& b, double cutoff);

/// The normal equations under bisquare weights, with Σχ as the loss. If `curvature` is given it receives Σψ′·xx′.
[[nodiscard]] NormalEquations bisquareEquations(const Design& design, const Vector& b, double cutoff,
                                                Matrix* curvature = nullptr);

/// Weight 1 for the rows whose entry in `sizes` is at most `limit`, otherwise 0. The loss is their Σr².
[[nodiscard]] NormalEquations trimmedEquations(const Design& design, const Vector& b, const Aligned& sizes,
                                               double limit);

/// Writes |r| for every row, padding included, and returns how many are at most `limit`.
std::size_t absoluteResiduals(const Design& design, const Vector& b, Aligned& sizes, double limit = 0);

[[nodiscard]] std::size_t countAtMost(const Aligned& sizes, double limit);

/// r for every row.
[[nodiscard]] std::vector<double> residuals(const Design& design, const Vector& b);

/// The instruction set in use, such as "AVX2".
[[nodiscard]] std::string_view kernelTarget();

/// Switches to the portable kernels, so that tests can compare the vector kernels with them. No fit may be running.
void useScalarKernels(bool scalar);

}  // namespace gw::stats
