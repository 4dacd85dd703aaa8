#pragma once

#include "dropoff/estimate.h"
#include "dropoff/firm_influence.h"
#include "dropoff/studies/moved_events.h"
#include "stats/descriptive.h"

namespace gw {

/// A fit of one day's fall in price, as if that were the ex-date.
struct DayFit {
    int day = 0;
    Estimate estimate;
    std::optional<FirmInfluence> influence;  ///< on theta
};

struct Placebo {
    std::vector<DayFit> days;  ///< 21 to 60 before and after, where the true theta is zero
    int length = 1;            ///< of each day's window, in trading days
    std::size_t fitted = 0;    ///< those with a theta
    double mean = 0;
    double sd = 0;
    std::size_t judged = 0;    ///< those with an interval
    std::size_t rejected = 0;  ///< those whose interval leaves out zero
    /// On the mean. Summing by firm allows for windows that overlap. Absent unless every fit has an influence.
    std::optional<FirmInfluence> influence;
};

/// How the estimates are spread over the placebo's windows of one length.
struct PlaceboSpread {
    std::optional<stats::Summary> cash;
    stats::Summary theta;
};

/// One day, for one group of events.
struct DayProfile {
    int day = 0;
    std::size_t events = 0;           ///< with a return that day
    double excess = missing;          ///< their mean excess return
    Quantity cumulative;              ///< the sum of those means so far, with errors clustered by firm
    FirmInfluence influence;          ///< on that sum
    double relativeVolume = missing;  ///< the median of volume ÷ the firm's median on days −90 to −31
};

/// The days around the ex-dates of a scenario's sample, which is taken before its price window.
class OtherDays {
public:
    static constexpr int reach = 10;

    /// Throws Unavailable without market data, or without events.
    OtherDays(const SharedEvents& events, const Scenario& scenario, const Progress& progress);

    [[nodiscard]] const Sample& sample() const { return sample_; }

    /// Days −10 to +10.
    [[nodiscard]] std::vector<DayFit> nearFits() const;
    /// The whole procedure on each ordinary day, over a window as long as the scenario's. Throws Unavailable if fewer
    /// than two days give a theta.
    [[nodiscard]] Placebo placebo() const;
    /// The placebo's estimates alone, for windows as long as this one. Throws as `placebo` does.
    [[nodiscard]] PlaceboSpread placeboSpread(PriceWindow window) const;
    /// Days `first` to +10, for the events that pass the test. Empty if none does.
    [[nodiscard]] std::vector<DayProfile> profile(const std::function<bool(const Event&)>& belongs,
                                                  int first = -reach) const;

private:
    [[nodiscard]] std::vector<DayFit> fits(const std::vector<int>& days, PriceWindow window) const;
    /// Calls `fit` with each day's place in `days`, its events under the scenario's rules, and its method.
    void onEachDay(const std::vector<int>& days, const Method& method,
                   const std::function<void(std::size_t, const Procedure&, const Method&)>& fit) const;

    const Progress* progress_;
    Scenario scenario_;
    CandidateDays days_;
    Sample sample_;
    Method method_;
    std::vector<double> usualVolumes_;  ///< of each candidate
};

[[nodiscard]] QString placeboText(const Placebo& placebo, double confidence);
/// On the run-up to day −1, and the volume on days −1 and 0. `profile` starts on day −5.
[[nodiscard]] QString runUpText(const std::vector<DayProfile>& profile);
[[nodiscard]] QString volumeText(const std::vector<DayProfile>& profile);

}  // namespace gw
