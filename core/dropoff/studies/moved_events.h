#pragma once

#include "dropoff/method.h"
#include "dropoff/procedure.h"

/// A scenario's events, measured on other days as if those were their ex-dates.
namespace gw {

/// The days on which no dividend comes off, and which the run-up and its aftermath do not reach.
struct OrdinaryDays {
    static constexpr int nearest = 21;
    static constexpr int furthest = 60;

    /// Days −60 to −21, and then 21 to 60.
    [[nodiscard]] static std::vector<int> all();
};

/// The market values of a dollar of cash and of credit.
struct Planted {
    double cash = 0;
    double theta = 0;

    [[nodiscard]] double dropOf(const Event& event) const { return (cash * event.dividend) + (theta * event.credit()); }
};

/// The daily prices around each candidate of a scenario's sample, which is taken before its price window.
class CandidateDays {
public:
    /// Throws Unavailable without market data, or without events.
    CandidateDays(const SharedEvents& events, const Scenario& scenario, const Progress& progress);

    [[nodiscard]] const Procedure& procedure() const { return procedure_; }
    /// The days around the candidate at that place in the procedure's list.
    [[nodiscard]] const DaysAround& around(std::size_t candidate) const { return *days_[candidate]; }

private:
    Procedure procedure_;
    std::vector<std::unique_ptr<const DaysAround>> days_;
};

/// Working copies of a procedure's candidates, whose prices each draw overwrites. One thread may use it at a time.
class MovedEvents {
public:
    /// `procedure` must outlive this.
    MovedEvents(const Procedure& procedure, Method method, const Scenario& scenario);

    /// What is added to the fall in price of each event.
    struct Additions {
        Planted fitted;
        Planted judged;  ///< as the rules that judge days −1 and 0 see it
    };

    /// The candidates as measured on `dayOf` each, over a window as long as the method's. The window stretches away
    /// from the real ex-date. An event without prices for it is left out. The result lasts until the next call.
    [[nodiscard]] Candidates onDays(const CandidateDays& days, const std::function<int(const Event&)>& dayOf,
                                    const Additions& additions);

    /// The candidates with `dropOf` each, which takes its place in the list, as their fall in price.
    [[nodiscard]] Candidates withDrops(const std::function<double(std::size_t)>& dropOf);

private:
    const Procedure* procedure_;
    Method method_;
    bool dropsUnchanged_;
    std::vector<Event> fitted_;
    std::vector<Event> usual_;  ///< empty unless some rule judges the outcome
};

/// A method whose errors refit the sample would be too slow to repeat many times, so its bootstrap takes fewer draws.
/// The t distribution's degrees of freedom then allow for the extra noise.
inline constexpr std::size_t nestedBootstrapDraws = 50;

}  // namespace gw
