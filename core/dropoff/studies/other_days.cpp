#include "dropoff/studies/other_days.h"

#include "base/error.h"
#include "base/parallel.h"
#include "dropoff/rules/rule.h"
#include "dropoff/rules/source.h"
#include "dropoff/rules/window.h"
#include "stats/descriptive.h"

#include <cmath>
#include <map>
#include <numeric>

namespace gw {
namespace {

Scenario onUsualDays(const EventSet& events, const Scenario& scenario) {
    if (const QString lack = lackOf({EventSet::marketData}, events); !lack.isEmpty())
        throw Unavailable(lack);
    return scenario.with({key::cumDay.is(-1), key::exDay.is(0), key::expectedReturn.is(ExpectedReturn::Index)});
}

/// It needs 20 of the 60 days.
double usualVolume(const DaysAround& around) {
    std::vector<double> volumes;
    for (int day = -90; day <= -31; ++day)
        if (!std::isnan(around.volume(day)))
            volumes.push_back(around.volume(day));
    return volumes.size() < 20 ? missing : stats::median(std::move(volumes));
}

Quantity clusteredSum(double sum, const std::map<int, double>& pulls, double confidence) {
    const auto firms = static_cast<double>(pulls.size());
    if (firms < 2)
        return {.value = sum};
    double squares = 0;
    for (const auto& [firm, pull] : pulls)
        squares += pull * pull;
    const double error = std::sqrt(squares * firms / (firms - 1));
    return {.value = sum, .error = error, .interval = stats::tInterval(sum, error, firms - 1, confidence)};
}

}  // namespace

OtherDays::OtherDays(const SharedEvents& events, const Scenario& scenario, const Progress& progress)
    : progress_(&progress), sample_(events, onUsualDays(*events, scenario), progress),
      method_(sample_.source(), scenario), days_(sample_.events().size()), usualVolumes_(days_.size()) {
    if (days_.empty())
        throw Unavailable(emptySampleText());
    method_.window = {};
    constexpr std::size_t block = 128;
    parallelFor((days_.size() / block) + 1, progress, [&](std::size_t part) {
        for (std::size_t i = part * block; i < std::min(days_.size(), (part + 1) * block); ++i)
            usualVolumes_[i] =
                usualVolume(days_[i].emplace(*sample_.events()[i], sample_.source(), preferredVendor(scenario),
                                             DaysAround::fullReach, method_.expected));
    });
}

std::vector<DayFit> OtherDays::fits(const std::vector<int>& days) const {
    std::vector<DayFit> results(days.size());
    // The jackknife would refit every day once for each firm.
    Method method = method_;
    method.errors =
        method.errors == ErrorType::Jackknife && !method.fit.solver->isLeastSquares ? ErrorType::Firm : method.errors;
    parallelSteps(days.size(), *progress_, [&](std::size_t i) {
        std::vector<Event> measured;
        measured.reserve(days_.size());
        for (const std::optional<DaysAround>& around : days_)
            if (std::optional<Event> event = around ? around->over({days[i] - 1, days[i]}) : std::nullopt)
                measured.push_back(std::move(*event));
        Method own = method;
        own.fixedCash = days[i] == 0 ? 1 : 0;
        results[i] = {days[i], estimate(pointersTo(measured), own, *progress_)};
    });
    return results;
}

std::vector<DayFit> OtherDays::nearFits() const {
    std::vector<int> days((2 * reach) + 1);
    std::iota(days.begin(), days.end(), -reach);
    return fits(days);
}

Placebo OtherDays::placebo() const {
    std::vector<int> days(80);
    std::iota(days.begin(), days.begin() + 40, -60);
    std::iota(days.begin() + 40, days.end(), 21);
    Placebo result{.days = fits(days)};
    std::vector<double> thetas;
    for (const DayFit& day : result.days) {
        const std::optional<Quantity>& theta = day.estimate.theta;
        if (!theta)
            continue;
        thetas.push_back(theta->value);
        result.judged += theta->interval ? 1 : 0;
        result.rejected += theta->interval && (theta->interval->low > 0 || theta->interval->high < 0) ? 1 : 0;
    }
    if (thetas.size() < 2)
        throw Unavailable(Text::tr("It needs prices from 21 to 60 trading days before or after the ex-dates. %1")
                              .arg(result.days.front().estimate.problem));
    result.fitted = thetas.size();
    result.mean = stats::mean(thetas);
    result.sd = stats::standardDeviation(thetas);
    return result;
}

std::vector<DayProfile> OtherDays::profile(const std::function<bool(const Event&)>& belongs, int first) const {
    std::vector<std::size_t> members;
    for (std::size_t i = 0; i < days_.size(); ++i)
        if (belongs(*sample_.events()[i]))
            members.push_back(i);
    std::vector<DayProfile> result;
    std::map<int, double> pulls;  // each firm's on the cumulative mean
    double sum = 0;
    for (int day = first; day <= reach && !members.empty(); ++day) {
        progress_->checkpoint();
        std::vector<double> returns;
        std::vector<int> firms;
        std::vector<double> volumes;
        for (const std::size_t i : members) {
            const std::optional<DaysAround>& around = days_[i];
            if (const double excess = around ? around->excessReturn(day) : missing; !std::isnan(excess)) {
                returns.push_back(excess);
                firms.push_back(sample_.events()[i]->firm);
            }
            if (const double ratio = around ? around->volume(day) / usualVolumes_[i] : missing; std::isfinite(ratio))
                volumes.push_back(ratio);
        }
        DayProfile& row = result.emplace_back(DayProfile{.day = day, .events = returns.size()});
        row.relativeVolume = volumes.empty() ? missing : stats::median(std::move(volumes));
        if (!returns.empty())
            sum += row.excess = stats::mean(returns);
        for (std::size_t i = 0; i < returns.size(); ++i)
            pulls[firms[i]] += (returns[i] - row.excess) / static_cast<double>(returns.size());
        row.cumulative = clusteredSum(sum, pulls, method_.confidence);
    }
    return result;
}

QString placeboText(const Placebo& placebo, double confidence) {
    QString text = Text::tr("On %1 days with no dividend, theta averages %2 with an SD of %3.")
                       .arg(formatCount(placebo.fitted), formatNumber(placebo.mean), formatNumber(placebo.sd));
    if (placebo.judged > 0)
        text += u' ' + Text::tr("Days that reject zero: %1, where chance would give %2.")
                           .arg(formatCount(placebo.rejected),
                                formatNumber((1 - confidence) * static_cast<double>(placebo.judged), 0));
    return text;
}

QString runUpText(const std::vector<DayProfile>& profile) {
    const Quantity& sum = profile.at(4).cumulative;
    return Text::tr("Excess returns on days −5 to −1 sum to %1% (error %2%).")
        .arg(formatNumber(100 * sum.value, 2), formatNumber(100 * sum.error.value_or(0), 2));
}

QString volumeText(const std::vector<DayProfile>& profile) {
    const double cum = profile.at(4).relativeVolume;
    const double ex = profile.at(5).relativeVolume;
    return std::isnan(cum + ex)
               ? Text::tr("Abnormal volume needs volumes from 31 to 90 trading days before the ex-dates.")
               : Text::tr("Volume is %1 times its usual level on day −1, and %2 times on the ex-date.")
                     .arg(formatNumber(cum, 2), formatNumber(ex, 2));
}

}  // namespace gw
