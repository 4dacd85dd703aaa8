#include "dropoff/firm_influence.h"

#include "stats/covariance.h"
#include "stats/influence.h"
#include "stats/linear_algebra.h"

#include <cmath>
#include <numeric>

namespace gw {
namespace {

/// LAD has no smooth scores. Its rough ones are scaled to give the quantity the standard error that LAD has.
std::optional<stats::Scores> scaledRoughScores(const stats::Design& design, const Estimate& fit,
                                               const stats::Contrast& contrast) {
    const stats::Solver& solver = *fit.method.fit.solver;
    const std::optional<stats::Covariance> own = stats::classicalCovariance(design, solver, fit.fit);
    std::optional<stats::Scores> rough = own ? stats::roughScores(design, solver, fit.fit) : std::nullopt;
    if (!own || !rough)
        return std::nullopt;
    const double meanSquare = std::inner_product(rough->score.begin(), rough->score.end(), rough->score.begin(), 0.0) /
                              static_cast<double>(design.rows());
    const double factor = contrast.standardError(*own).value_or(0) /
                          std::sqrt(meanSquare * stats::quadraticForm(rough->bread, contrast.weights));
    rough->bread = stats::scaled(rough->bread, factor);
    return rough;
}

}  // namespace

void FirmInfluence::add(const FirmInfluence& other, double factor) {
    auto place = parts_.begin();
    for (const auto& [firm, part] : other.parts_) {
        place = parts_.try_emplace(place, firm);
        (place++)->second += factor * part;
    }
}

std::optional<double> FirmInfluence::error() const {
    if (parts_.size() < 2)
        return std::nullopt;
    double squares = 0;
    for (const auto& [firm, part] : parts_)
        squares += part * part;
    return std::sqrt(squares * static_cast<double>(parts_.size()) / degreesOfFreedom());
}

Quantity FirmInfluence::around(double value, double confidence) const {
    Quantity quantity{.value = value, .error = error()};
    if (quantity.error)
        quantity.interval = stats::tInterval(value, *quantity.error, degreesOfFreedom(), confidence);
    return quantity;
}

std::optional<FirmInfluence> influenceOn(const std::optional<Quantity>& quantity, EventSpan events,
                                         const Estimate& fit) {
    if (!quantity || !fit.converged())
        return std::nullopt;
    const stats::Design design = Regression(events, fit.method).design;
    const stats::Solver& solver = *fit.method.fit.solver;
    const std::optional<stats::Scores> scores = solver.scores != nullptr
                                                    ? stats::scores(design, solver, fit.fit)
                                                    : scaledRoughScores(design, fit, quantity->contrast);
    if (!scores)
        return std::nullopt;
    const stats::Vector direction = stats::times(scores->bread, quantity->contrast.weights);
    FirmInfluence influence;
    double sum = 0;
    for (std::size_t i = 0; i < events.size(); ++i) {
        for (std::size_t j = 0; j < design.regressors(); ++j)
            sum += direction[j] * design.x(j)[i] * scores->score[i];
        if (i + 1 == events.size() || events[i + 1]->firm != events[i]->firm)
            influence.add(events[i]->firm, std::exchange(sum, 0));
    }
    return influence;
}

}  // namespace gw
