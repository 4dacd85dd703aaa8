#include "dropoff/studies/leave_one_out.h"

#include "base/error.h"
#include "base/parallel.h"
#include "base/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gw {
namespace {

using Goal = LeaveOneOut::Goal;
using stats::Deletion;

constexpr std::size_t smallSample = 400;   // below it one event can move a robust fit far, so all are refitted
constexpr std::size_t roughSample = 4000;  // below it an estimator with no influence function refits every event
constexpr std::size_t longestShortlist = 256;
constexpr std::size_t batchSize = 8;  // fixed, so that the thread count cannot change which events are tried

double scoreOf(const Deletion& deletion, Goal goal) {
    if (!deletion.possible)
        return -std::numeric_limits<double>::infinity();
    if (goal == Goal::Dfbetas)
        return std::abs(deletion.change) / std::max(deletion.error, 1e-300);
    return goal == Goal::Raise ? deletion.change : -deletion.change;
}

/// Best first. Scores within rounding of each other tie, and the earlier event wins.
std::vector<std::size_t> leaders(std::vector<std::pair<std::size_t, double>> scored, std::size_t count) {
    std::ranges::sort(scored);
    std::vector<std::size_t> result;
    while (result.size() < count && !scored.empty()) {
        const double top = std::ranges::max_element(scored, {}, &std::pair<std::size_t, double>::second)->second;
        if (std::isinf(top) && top < 0)
            break;
        const auto first = std::ranges::find_if(
            scored, [&](const auto& entry) { return entry.second >= top - 1e-12 || entry.second == top; });
        result.push_back(first->first);
        scored.erase(first);
    }
    return result;
}

}  // namespace

LeaveOneOut::LeaveOneOut(EventSpan events, const Estimate& whole, const Progress& progress)
    : events_(events), method_(whole.method), fit_(whole.fit), regression_(events, method_), progress_(&progress),
      exact_(events.size()) {
    (void)whole.requireTheta();
    if (fit_.outcome == stats::Outcome::ExactFit)
        throw Unavailable(Text::tr("The fit is exact, so removing an event does not move it."));
    progress.checkpoint();
    approximate_ = stats::approximateDeletions(regression_.design, *method_.fit.solver, fit_, regression_.thetaColumn);
    progress.checkpoint();
}

Deletion LeaveOneOut::refit(std::size_t position) const {
    const stats::Solver& solver = *method_.fit.solver;
    const std::size_t column = regression_.thetaColumn;
    if (solver.isLeastSquares && method_.hasModel() && !approximate_.empty())
        return approximate_[position];
    stats::Design design;
    if (!method_.hasModel()) {  // the weights are estimated afresh too
        std::vector<const Event*> others(events_.begin(), events_.end());
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(position));
        try {
            design = Regression(others, method_).design;
        } catch (const Unavailable&) {
            return {.possible = false};
        }
    } else {
        design = regression_.design.withoutRow(position);
    }
    const stats::Fit fit = stats::refit(design, method_.fit, fit_, *progress_);
    if (!fit.hasCoefficients() || design.regressors() != regression_.design.regressors())
        return {.possible = false};
    Deletion deletion{.change = fit.coefficients[column] - fit_.coefficients[column]};
    if (solver.scores != nullptr) {
        const std::optional<stats::Covariance> covariance = stats::classicalCovariance(design, solver, fit);
        deletion.error = covariance ? std::sqrt(covariance->matrix[column][column]) : 0;
    }
    return deletion;
}

const Deletion& LeaveOneOut::without(std::size_t position) {
    std::optional<Deletion>& known = exact_[position];
    return known ? *known : known.emplace(refit(position));
}

std::optional<std::size_t> LeaveOneOut::best(Goal goal, Search search) {
    const std::vector<std::size_t> found = best(goal, 1, search);
    return found.empty() ? std::nullopt : std::optional(found.front());
}

std::vector<std::size_t> LeaveOneOut::best(Goal goal, std::size_t count, Search search) {
    const std::size_t n = events_.size();
    const bool rough = !method_.hasModel() || method_.fit.solver->scores == nullptr;
    const bool all = search == Search::BruteForce || approximate_.empty() || n <= (rough ? roughSample : smallSample);
    std::vector<std::size_t> order(n);
    std::iota(order.begin(), order.end(), 0);
    // Where the approximation breaks down the event may matter most.
    const auto promise = [&](std::size_t i) {
        return approximate_[i].possible ? scoreOf(approximate_[i], goal) : 1e300;
    };
    const std::size_t limit = all ? n : std::min(n, longestShortlist + count);
    if (!all)
        std::ranges::partial_sort(order, order.begin() + static_cast<std::ptrdiff_t>(limit), {},
                                  [&](std::size_t i) { return std::pair(-promise(i), i); });

    std::vector<std::pair<std::size_t, double>> scored;
    double worstMiss = 0;
    while (scored.size() < limit) {
        const std::size_t start = scored.size();
        const std::size_t size = std::min(limit - start, all || rough ? limit : batchSize);
        parallelFor(size, *progress_, [&](std::size_t i) { (void)without(order[start + i]); });
        for (const std::size_t position : std::span(order).subspan(start, size)) {
            const Deletion& exact = without(position);
            scored.emplace_back(position, scoreOf(exact, goal));
            if (!all && exact.possible && approximate_[position].possible)
                worstMiss = std::max(worstMiss, std::abs(scored.back().second - promise(position)));
        }
        // Stop when no untried event could win even if the approximation were far worse than it has been.
        const std::vector<std::size_t> found =
            scored.size() < limit ? leaders(scored, count) : std::vector<std::size_t>();
        if (found.size() == count &&
            (1.25 * promise(order[scored.size()])) + (3 * worstMiss) < scoreOf(without(found.back()), goal))
            break;
    }
    return leaders(std::move(scored), count);
}

}  // namespace gw
