#pragma once

#include "dropoff/sample.h"
#include "stats/random.h"

#include <memory>

namespace gw {

/// An event before the rules that select on the outcome have judged it.
struct Candidate {
    const Event* usual = nullptr;   ///< over days −1 to 0, which is what all but the outlier rule judge
    const Event* fitted = nullptr;  ///< over the scenario's price window; null if some other rule then removes it
};

using Candidates = std::vector<Candidate>;

/// Events together with the rules that select among them on the outcome. A study that redraws the sample or moves the
/// day must apply those rules afresh to each draw, or it would leave their share of the uncertainty out.
class Procedure {
public:
    /// Events that are taken as given. They must outlive this.
    explicit Procedure(EventSpan events);
    /// The candidates of a scenario's sample, under all its rules that select on the outcome.
    Procedure(const SharedEvents& source, const Scenario& scenario, const Progress& progress);

    /// A scenario's sample, with no rule left to apply.
    [[nodiscard]] static Procedure asGiven(const SharedEvents& source, const Scenario& scenario,
                                           const Progress& progress);

    /// For redrawing a sample, which must outlive the result. A rule that judges each event by itself gives the same
    /// verdict in every draw, so the sample is taken as given unless a rule compares events with one another.
    [[nodiscard]] static Procedure behind(const Sample& sample, const Progress& progress);

    [[nodiscard]] const Candidates& candidates() const { return candidates_; }
    [[nodiscard]] bool hasRules() const;
    /// The events table that the candidates came from. Only a procedure that was made from a scenario has one.
    [[nodiscard]] const EventSet& source() const;

    /// The same rules over other candidates, such as a draw from these.
    [[nodiscard]] Procedure over(Candidates others) const { return {rules_, std::move(others)}; }
    /// The same candidates, with outliers judged by another scenario's model.
    [[nodiscard]] Procedure under(const Scenario& scenario) const;

    /// The events that the rules keep, ready to be fitted.
    [[nodiscard]] std::vector<const Event*> selected() const;

    /// The candidates of each firm in turn.
    [[nodiscard]] std::vector<std::span<const Candidate>> firms() const;

private:
    struct Rules;

    Procedure(std::shared_ptr<const Rules> rules, Candidates candidates)
        : rules_(std::move(rules)), candidates_(std::move(candidates)) {}

    std::shared_ptr<const Rules> rules_;
    Candidates candidates_;
};

/// As many firms as there are, drawn with replacement, each with all its candidates.
[[nodiscard]] Candidates drawFirms(const std::vector<std::span<const Candidate>>& firms, stats::Random& random);

}  // namespace gw
