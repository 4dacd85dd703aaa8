#pragma once

#include "stats/kernels.h"

#include <optional>

namespace gw::stats {

/// Picks the rows that a line fits best. It keeps its buffer and its last cut-off from call to call.
class Trimmer {
public:
    /// `design` must outlive the Trimmer. The search for the first cut-off starts at `guess`, and `stride` shortens the
    /// search's steps where many residuals lie near the cut-off.
    Trimmer(const Design& design, std::size_t kept, double guess, double stride = 1)
        : design_(&design), rank_(kept + design.paddedRows() - design.rows()), limit_(guess), stride_(stride) {}

    /// The normal equations of the rows that b fits best. The loss is their Σr².
    [[nodiscard]] NormalEquations at(const Vector& b);
    // These accessors describe the last call of `at`.
    [[nodiscard]] double limit() const { return limit_; }
    [[nodiscard]] bool keeps(std::size_t row) const { return sizes_[row] <= limit_; }

private:
    void findLimit(const Vector& b);
    void selectBetween(double low, double high, std::size_t needed);

    const Design* design_;
    std::size_t rank_;  ///< the rows kept, plus the padding rows, whose residuals are zero
    double limit_;
    double stride_;
    Aligned sizes_;
    std::vector<std::pair<double, std::size_t>> bracket_;
};

/// Gives a Trimmer's answers for lines near a central line, by examining only the rows that could cross the cut-off.
/// With G the kept rows' Σxx′, a move δ changes a residual by at most √(x′G⁻¹x)·√(δ′Gδ).
class NearbyTrimmer {
public:
    /// The answers are valid while √(δ′Gδ) is within `radius` times the root mean square of the kept residuals.
    NearbyTrimmer(const Design& design, std::size_t kept, Trimmer& whole, const Vector& centre, double radius);
    NearbyTrimmer(const NearbyTrimmer&) = delete;
    NearbyTrimmer& operator=(const NearbyTrimmer&) = delete;

    /// The normal equations of the rows that b fits best. Absent if b is too far from the central line to be sure of
    /// them.
    [[nodiscard]] std::optional<NormalEquations> at(const Vector& b);

private:
    Vector centre_;
    Matrix shape_{};
    double reach_ = 0;
    double limit_ = 0;
    double slack_ = 0;      ///< how far the cut-off may move
    NormalEquations sure_;  ///< of the rows that stay, at the centre
    Design doubtful_;
    std::optional<Trimmer> trimmer_;
};

}  // namespace gw::stats
