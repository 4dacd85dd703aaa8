#pragma once

#include "stats/design.h"
#include "stats/solver.h"

#include <optional>

/// Inference when a few clusters carry a coefficient. A cluster is a run of rows; `starts` holds each one's first row.
namespace gw::stats {

/// With c the residuals of one regressor on the others, a cluster's share is its part of Σc².
struct ClusterShares {
    double effective = 0;  ///< 1 ÷ Σ share² (Carter, Schnepel and Steigerwald 2017)
    std::size_t largest = 0;
    double largestShare = 0;
};

/// Absent if the regressors are collinear.
[[nodiscard]] std::optional<ClusterShares> clusterShares(const Design& design, std::size_t regressor,
                                                         std::span<const std::size_t> starts);

/// The least-squares coefficients with each cluster left out in turn; absent where the rest are collinear.
[[nodiscard]] std::vector<std::optional<Vector>> leastSquaresWithoutEach(const Design& design, const Vector& whole,
                                                                         std::span<const std::size_t> starts);

/// One Newton step from `whole` towards the fit without each cluster, which for least squares arrives exactly.
[[nodiscard]] std::vector<std::optional<Vector>> oneStepWithoutEach(const Design& design, const Vector& whole,
                                                                    const Scores& scores,
                                                                    std::span<const std::size_t> starts);

/// (G − 1)/G · Σ(b₍g₎ − b)(b₍g₎ − b)′ (MacKinnon, Nielsen and Webb 2023).
[[nodiscard]] Matrix jackknifeMatrix(std::span<const Vector> without, const Vector& whole, std::size_t size);

/// The sample covariance of some draws of the coefficients, about their mean. It needs two draws.
[[nodiscard]] Matrix covarianceOfDraws(std::span<const Vector> draws, std::size_t size);

}  // namespace gw::stats
