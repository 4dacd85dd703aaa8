#pragma once

#include "stats/design.h"
#include "stats/progress.h"
#include "stats/random.h"

namespace gw::stats {

/// The exact fit through p rows, built a row at a time by Gram-Schmidt, which also turns away a row that adds
/// nothing. Redrawing only that row (Koller and Stahel 2017) matters when most sets of p rows are singular.
class ElementalFit {
public:
    explicit ElementalFit(const Design& design);

    void clear();

    /// Adds a row to the fit. Returns false if the row is a linear combination of the rows already taken.
    bool add(std::size_t row);

    [[nodiscard]] bool complete() const { return taken_ == design_->regressors(); }
    [[nodiscard]] Vector coefficients() const;

private:
    const Design* design_;
    Vector inverseUnits_{};  ///< scales the columns to comparable sizes
    Matrix directions_{};
    Vector inverseSquares_{};
    Vector solution_{};
    std::size_t taken_ = 0;
};

/// Exact fits through `count` random sets of rows; fewer only if the design is all but collinear.
[[nodiscard]] std::vector<Vector> elementalStarts(const Design& design, std::size_t count, Random& random,
                                                  const Progress& progress);

/// `size` rows at random for cheap scoring of starts, or all of them if there are fewer than twice as many.
[[nodiscard]] Design screeningRows(const Design& design, std::size_t size, Random& random);

/// Leaves the `count` starts of lowest score, best first.
void keepLowest(std::vector<Vector>& starts, std::span<const double> scores, std::size_t count);

}  // namespace gw::stats
