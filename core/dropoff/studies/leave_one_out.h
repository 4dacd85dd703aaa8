#pragma once

#include "dropoff/estimate.h"
#include "stats/influence.h"

namespace gw {

enum class Search : std::uint8_t { Shortlist, BruteForce };

/// What each event's absence does to theta. Least squares has a closed form. The other estimators refit from the
/// current solution, trying events in the order that the influence function suggests.
class LeaveOneOut {
public:
    enum class Goal : std::uint8_t { Raise, Lower, Dfbetas };

    /// `whole` is the estimate from all of `events`, which must outlive this. Throws Unavailable.
    LeaveOneOut(EventSpan events, const Estimate& whole, const Progress& progress);

    /// The position of the event whose absence best serves the goal; the first, if several tie.
    [[nodiscard]] std::optional<std::size_t> best(Goal goal, Search search = Search::Shortlist);

    /// The `count` best, in order.
    [[nodiscard]] std::vector<std::size_t> best(Goal goal, std::size_t count, Search search = Search::Shortlist);

    [[nodiscard]] const stats::Deletion& without(std::size_t position);

private:
    [[nodiscard]] stats::Deletion refit(std::size_t position) const;

    EventSpan events_;
    Method method_;
    stats::Fit fit_;
    Regression regression_;
    const Progress* progress_;
    std::vector<stats::Deletion> approximate_;
    std::vector<std::optional<stats::Deletion>> exact_;
};

}  // namespace gw
